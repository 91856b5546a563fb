#pragma once

#include "base/bytes.hpp"
#include "base/units.hpp"
#include "fit/geometry.hpp"

namespace platen::fit {

// A rough picture of a page, one byte a pixel, where 255 is white.
struct GreyPage {
  Size size;
  double pixels_per_mm = 1;
  Bytes pixels;

  int darkness(Dots x, Dots y) const {
    return 255 - pixels[static_cast<std::size_t>(y) * size.width + x];
  }
  // Pale enough to count a hairline, but not the noise around a JPEG's edges.
  bool is_ink(Dots x, Dots y) const { return darkness(x, y) > 12; }

  Box box_of(Rect area) const;
  // Clipped to the picture.
  Rect pixels_of(const Box& box) const;

  // Empty if there is no ink.
  Box ink_bounds(const Box& within) const;
  Box ink_bounds() const { return ink_bounds(whole()); }
  // As square millimetres of solid black.
  double ink_amount(const Box& within) const;
  Box whole() const { return box_of({0, 0, size.width, size.height}); }
};

}  // namespace platen::fit
