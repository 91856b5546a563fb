// A build without poppler, qpdf and libjpeg leaves every document to CUPS.
#include "fit/pdf/fit_pdf.hpp"
#include "fit/picture/fit_picture.hpp"

namespace platen::fit {

std::optional<Bytes> fit_pdf(ByteView, const Paper&, const Wishes&, const Warn&) {
  return std::nullopt;
}

std::optional<Bytes> unpack_pdf(ByteView) { return std::nullopt; }

std::optional<Bytes> fit_picture(ByteView, const Paper&, const std::optional<Wishes>&, double,
                                 const Warn&) {
  return std::nullopt;
}

}  // namespace platen::fit
