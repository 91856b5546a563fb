#pragma once

#include "image/bitmap.hpp"

namespace platen::pp7mx {

enum class Alignment { left, centre, right };

// The print buffer of standard mode. Positions count from the left margin.
class Line {
 public:
  explicit Line(Dots width);

  Dots position() const { return position_; }
  bool has_data() const { return has_image_ || has_text_; }
  bool has_text() const { return has_text_; }
  bool at_start() const { return !has_data() && extent_ == 0; }

  // Both throw Error past the end of the line.
  void move_to(Dots position);
  void add_image(const Bitmap& image);

  void add_text() { has_text_ = true; }

  const Bitmap& dots() const { return dots_; }
  Dots indent(Alignment alignment) const;

 private:
  Bitmap dots_;
  Dots position_ = 0;
  Dots extent_ = 0;  // (27): skipped parts are aligned too
  bool has_image_ = false;
  bool has_text_ = false;
};

}  // namespace platen::pp7mx
