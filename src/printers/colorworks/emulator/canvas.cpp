#include "printers/colorworks/emulator/canvas.hpp"

#include <algorithm>

namespace platen::colorworks {
namespace {

void paint_black(Picture& picture, const Bitmap& bitmap, Dots left, Dots top) {
  const Rect ink = bitmap.ink_bounds();
  for (Dots y = ink.top; y < ink.bottom(); ++y) {
    for (Dots x = ink.left; x < ink.right(); ++x) {
      if (bitmap.get(x, y)) std::fill_n(picture.pixel(left + x, top + y).begin(), 3, 0);
    }
  }
}

void swap_dots(Bitmap& bitmap, Dots x, Dots y, Dots other_x, Dots other_y) {
  const bool black = bitmap.get(x, y);
  bitmap.set(x, y, bitmap.get(other_x, other_y));
  bitmap.set(other_x, other_y, black);
}

void swap_dots(Picture& picture, Dots x, Dots y, Dots other_x, Dots other_y) {
  const std::span<Byte, 3> pixel = picture.pixel(x, y);
  std::swap_ranges(pixel.begin(), pixel.end(), picture.pixel(other_x, other_y).begin());
}

}  // namespace

Size size_of(const Graphic& graphic) {
  const auto* bitmap = std::get_if<Bitmap>(&graphic);
  return bitmap != nullptr ? bitmap->size() : std::get<Picture>(graphic).size;
}

void Canvas::draw(const Graphic& graphic, Dots x, Dots y) {
  const Dots left = shape_.print_area.left + x;
  const Dots top = shape_.print_area.top + y;
  if (const auto* bitmap = std::get_if<Bitmap>(&graphic)) {
    draw_bitmap(*bitmap, left, top);
  } else {
    draw_picture(std::get<Picture>(graphic), left, top);
  }
}

void Canvas::check_inside(Rect ink) const {
  const Rect& area = shape_.print_area;
  if (ink.left < area.left || ink.top < area.top || ink.right() > area.right() ||
      ink.bottom() > area.bottom()) {
    throw Error("the graphic reaches outside the print area of ", area.width, " x ", area.height,
                " dots");
  }
}

void Canvas::draw_bitmap(const Bitmap& bitmap, Dots left, Dots top) {
  // Rows are whole bytes, so their white end may overhang.
  const Rect ink = bitmap.ink_bounds();
  if (ink.empty()) return;
  check_inside({left + ink.left, top + ink.top, ink.width, ink.height});
  if (auto* dots = std::get_if<Bitmap>(&ink_)) {
    dots->draw(bitmap, left, top);
  } else {
    paint_black(std::get<Picture>(ink_), bitmap, left, top);
  }
}

void Canvas::draw_picture(const Picture& picture, Dots left, Dots top) {
  check_inside({left, top, picture.size.width, picture.size.height});
  if (const auto* dots = std::get_if<Bitmap>(&ink_)) {
    Picture coloured = Picture::white(shape_.size);
    paint_black(coloured, *dots, 0, 0);
    ink_ = std::move(coloured);
  }
  const std::size_t stride = static_cast<std::size_t>(picture.size.width) * 3;
  for (Dots y = 0; y < picture.size.height; ++y) {
    std::copy_n(&picture.rgb[y * stride], stride,
                std::get<Picture>(ink_).pixel(left, top + y).data());
  }
}

void Canvas::flip(bool across, bool along) {
  if (!across && !along) return;
  const Rect area = shape_.print_area;
  const auto flip_area = [&](auto& ink) {
    for (Dots y = area.top; y < area.bottom(); ++y) {
      const Dots to_y = along ? area.top + area.bottom() - 1 - y : y;
      for (Dots x = area.left; x < area.right(); ++x) {
        const Dots to_x = across ? area.left + area.right() - 1 - x : x;
        if (to_y > y || (to_y == y && to_x > x)) swap_dots(ink, x, y, to_x, to_y);
      }
    }
  };
  std::visit(flip_area, ink_);
}

Sheet Canvas::take_sheet() && {
  return {{shape_.dpi, shape_.dpi}, std::move(ink_), shape_.print_area};
}

}  // namespace platen::colorworks
