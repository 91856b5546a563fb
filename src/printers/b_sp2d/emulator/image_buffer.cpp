#include "printers/b_sp2d/emulator/image_buffer.hpp"

#include "base/error.hpp"
#include "printers/b_sp2d/emulator/fields.hpp"

namespace platen::b_sp2d::emulated {

void ImageBuffer::set_size(LabelSize size) {
  cleared_for_size_ = cleared_for_size_ && size_ == size;
  size_ = size;
}

void ImageBuffer::clear() {
  if (!size_) return;
  dots_ = Bitmap(kHeadDots, dots_in_tenths(size_->print_length));
  cleared_for_size_ = true;
}

LabelSize ImageBuffer::size() const {
  if (!size_) throw Error("the label size must be set first (4.2.2)");
  return *size_;
}

const Bitmap& ImageBuffer::dots() const {
  size();
  if (!cleared_for_size_) {
    throw Error("the image buffer must be cleared after the label size changes (5.5.1)");
  }
  return dots_;
}

void ImageBuffer::draw(const Graphic& graphic) {
  const int first_byte = (graphic.left + 4) / 8;  // 5.11.1, note 4
  check_inside({first_byte * 8, graphic.top, graphic.dots.width(), graphic.dots.height()});
  for (Dots y = 0; y < graphic.dots.height(); ++y) {
    auto target = dots_.row(graphic.top + y).begin() + first_byte;
    for (const Byte byte : graphic.dots.row(y)) {
      if (graphic.blend == Blend::add_apart && (*target & byte) != 0) {
        throw Error("type 7 over black dots may be OR or XOR (5.11.1)");
      }
      *target = graphic.blend == Blend::overwrite ? byte : static_cast<Byte>(*target | byte);
      ++target;
    }
  }
}

void ImageBuffer::clear_area(Rect area, bool reverse) {
  check_inside(area);
  for (Dots y = area.top; y < area.bottom(); ++y) {
    for (Dots x = area.left; x < area.right(); ++x) dots_.set(x, y, reverse && !dots_.get(x, y));
  }
}

void ImageBuffer::check_inside(Rect area) const {
  const Size limit = dots().size();
  if (area.right() <= limit.width && area.bottom() <= limit.height) return;
  throw Error("it reaches ", area.right(), " x ", area.bottom(),
              " dots, outside the effective print area of ", limit.width, " x ", limit.height);
}

}  // namespace platen::b_sp2d::emulated
