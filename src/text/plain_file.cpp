#include "text/plain_file.hpp"

#include "base/error.hpp"
#include "job/copied_pages.hpp"
#include "job/limits.hpp"
#include "job/print_job.hpp"
#include "os/bounded_read.hpp"
#include "printers/registry.hpp"
#include "text/decoding.hpp"
#include "text/text_pages.hpp"

namespace platen::text {
namespace {

constexpr std::size_t kPieceBytes = 1 << 16;
constexpr std::string_view kRawHint = "; -o raw sends a file unchecked";

// Editors on Windows put one before ZPL too.
ByteView without_mark(ByteView file) {
  return file.subspan(as_text(file).starts_with(kUtf8Mark) ? kUtf8Mark.size() : 0);
}

void send_in_pieces(ByteView bytes, const Sink& sink) {
  for (std::size_t at = 0; at < bytes.size(); at += kPieceBytes) {
    sink(bytes.subspan(at, std::min(kPieceBytes, bytes.size() - at)));
  }
}

}  // namespace

PlainFile::PlainFile(const Job& job, int descriptor)
    : job_(job), bytes_(read_at_most(kMostNativeFileBytes, descriptor, "the file", kRawHint)) {
  if (bytes_.empty()) throw Error("The file is empty");
  if (has_wide_encoding(bytes_)) return;
  const Family& own = *job.model.family;
  const Family* language = find_language(without_mark(bytes_), own);
  if (language != nullptr && language != &own) {
    throw Error("The file is in ", language->language, ", but the ", job.model.product, " takes ",
                own.language, kRawHint);
  }
  native_ = language != nullptr;
}

void PlainFile::print(int copies, const FindOption& option, const Sink& sink,
                      const Warn& warn) const {
  if (native_) {
    for (int copy = 0; copy < copies; ++copy) send_in_pieces(without_mark(bytes_), sink);
    return;
  }
  const std::optional<Decoded> text =
      decode(ByteView(bytes_).first(std::min(bytes_.size(), kMostTextBytes)));
  if (!text) {
    throw Error("The file is not text, ", job_.model.family->language,
                " or a document that CUPS knows", kRawHint);
  }
  if (bytes_.size() > kMostTextBytes) {
    throw Error("The text is larger than ", kMostTextBytes / kMegabyte, " MB; print it in parts");
  }
  for (const std::string& warning : text->warnings) warn(warning);
  Typeset typeset(job_, text->characters, option, warn);
  CopiedPages pages([&] { return typeset.open(); }, copies, job_.collate);
  print_job(typeset.job(), pages, sink, warn);
}

}  // namespace platen::text
