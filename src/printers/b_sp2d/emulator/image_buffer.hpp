#pragma once

#include "printers/b_sp2d/emulator/graphic.hpp"

namespace platen::b_sp2d::emulated {

// What "[ESC] D" sets (5.3.1), in 0.1 mm.
struct LabelSize {
  int pitch = 0;
  int print_length = 0;
  bool operator==(const LabelSize&) const = default;
};

// The effective print area and what is drawn in it. An issue does not clear it.
class ImageBuffer {
 public:
  void set_size(LabelSize size);
  void clear();

  // These throw Error until a size is set and the buffer is cleared for it.
  LabelSize size() const;
  const Bitmap& dots() const;
  void draw(const Graphic& graphic);
  void clear_area(Rect area, bool reverse);

 private:
  void check_inside(Rect area) const;

  std::optional<LabelSize> size_;
  Bitmap dots_;
  bool cleared_for_size_ = false;
};

}  // namespace platen::b_sp2d::emulated
