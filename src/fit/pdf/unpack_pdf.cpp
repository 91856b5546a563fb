#include "base/text.hpp"
#include "fit/pdf/document.hpp"
#include "fit/pdf/fit_pdf.hpp"

namespace platen::fit {

std::optional<Bytes> unpack_pdf(ByteView pdf) {
  const std::string_view text = as_text(pdf);
  if (text.find(kPackedPage) == std::string_view::npos) return std::nullopt;
  Document document(pdf);
  for (int index = 0; index < document.page_count(); ++index) document.unpack(index);

  // In these, pdftopdf tells the renderer which copies are still to be made.
  std::string comments;
  for (const std::string& line : split(text.substr(0, text.find(" obj")), '\n')) {
    if (line.starts_with("%%PDFTOPDF")) comments += line + '\n';
  }
  return document.write(comments);
}

}  // namespace platen::fit
