#include "printers/pp7mx/emulator/line.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "printers/pp7mx/emulator/bit_images.hpp"

namespace platen::pp7mx {

Line::Line(Dots width) : dots_(width, kBandRows) {}

void Line::move_to(Dots position) {
  if (position < 0 || position > dots_.width()) {
    throw Error("dot ", position, " is outside the line of ", dots_.width(), " dots");
  }
  position_ = position;
  extent_ = std::max(extent_, position);
}

void Line::add_image(const Bitmap& image) {
  const Dots left = position_;
  if (left + image.width() > dots_.width()) {
    throw Error("an image of ", image.width(), " dots from dot ", left,
                " would be clipped by the line of ", dots_.width(), " dots");
  }
  move_to(left + image.width());
  dots_.draw(image, left, 0);
  has_image_ = has_image_ || image.width() > 0;
}

Dots Line::indent(Alignment alignment) const {
  if (alignment == Alignment::left) return 0;
  const Dots spare = dots_.width() - extent_;
  return alignment == Alignment::centre ? spare / 2 : spare;
}

}  // namespace platen::pp7mx
