#include "printing.hpp"

#include "emulation/registry.hpp"
#include "job/print_job.hpp"
#include "peers.hpp"

namespace platen::fuzz {
namespace {

class SmallPages final : public PageSource {
 public:
  explicit SmallPages(PageSource& source) : source_(source) {}

  bool next_page() override {
    if (++pages_ > 3 || !source_.next_page()) return false;
    const RowFormat& rows = format();
    const double length =
        std::max(paper().length.value, Millimetres::from_dots(rows.size.height, rows.dpi.y).value);
    // Longer than any printer takes is allowed, since refusing that must be quick.
    if (length > 160 && length < 1e6) throw Enough();
    if (rows.row_bytes() * rows.size.height > 300'000) throw Enough();
    return true;
  }
  ByteView next_row() override { return source_.next_row(); }
  Bitmap read_dots() override { return source_.read_dots(); }
  void finish_page() override { source_.finish_page(); }
  const RowFormat& format() const override { return source_.format(); }
  const SourcePaper& paper() const override { return source_.paper(); }
  int copies() const override { return std::min(source_.copies(), 3); }

 private:
  PageSource& source_;
  int pages_ = 0;
};

void check_stream(const Model& model, ByteView stream) {
  SmallTray tray;
  const auto parser = model.family->make_parser();
  const auto emulator = make_emulator({model}, tray);
  try {
    emulate(*parser, *emulator, stream);
  } catch (const Error& error) {
    require(false, concat("the ", model.product, " takes our stream: ", error.what()));
  }
}

}  // namespace

void print_and_check(const Job& job, PageSource& source) {
  SmallPages pages(source);
  Bytes stream;
  const Sink sink = [&](ByteView bytes) { append(stream, bytes); };
  const bool printed = accepts([&] { print_job(job, pages, sink, ignore_warning); });
  require(!printed || !stream.empty(), "a job that succeeds sends something");
  check_stream(job.model, stream);
}

}  // namespace platen::fuzz
