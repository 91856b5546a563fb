// A build without poppler and qpdf leaves every document to CUPS.
#include "fit/pdf/fit_pdf.hpp"

namespace platen::fit {

std::optional<Bytes> fit_pdf(ByteView, const Paper&, const Wishes&, const Warn&) {
  return std::nullopt;
}

std::optional<Bytes> unpack_pdf(ByteView) { return std::nullopt; }

}  // namespace platen::fit
