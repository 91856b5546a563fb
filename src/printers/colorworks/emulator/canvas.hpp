#pragma once

#include "printers/colorworks/emulator/files.hpp"

namespace platen::colorworks {

struct LabelShape {
  int dpi = 0;
  Size size;
  Rect print_area;  // the label less its margins (2.4.5)
  bool operator==(const LabelShape&) const = default;
};

Size size_of(const Graphic& graphic);

// One label being drawn. It is black and white until a PNG is drawn on it.
class Canvas {
 public:
  explicit Canvas(const LabelShape& shape)
      : shape_(shape), ink_(Bitmap(shape.size.width, shape.size.height)) {}

  const LabelShape& shape() const { return shape_; }

  // (x, y) counts from the print area's corner. Throws Error if ink would fall outside (2.4.6).
  void draw(const Graphic& graphic, Dots x, Dots y);
  void flip(bool across, bool along);
  Sheet take_sheet() &&;

 private:
  void check_inside(Rect ink) const;
  void draw_bitmap(const Bitmap& bitmap, Dots left, Dots top);
  void draw_picture(const Picture& picture, Dots left, Dots top);

  LabelShape shape_;
  Graphic ink_;
};

}  // namespace platen::colorworks
