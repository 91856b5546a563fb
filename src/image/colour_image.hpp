#pragma once

#include "image/png_strips.hpp"
#include "image/rows.hpp"

namespace platen {

// An RGB image, kept compressed: the largest label would take 200 MB otherwise.
class ColourImage {
 public:
  class Builder;

  Size size() const { return size_; }
  // The smallest rectangle that holds all that is not white.
  Rect ink_bounds() const { return ink_; }

  // Replaces a rectangle with black and white dots, unless it holds colour.
  void paste(const Bitmap& dots, Dots left, Dots top);

  // These use up the image as they go, so that it is never held twice.
  ColourImage cropped(Rect area) &&;  // what lies outside comes out white
  ColourImage turned() &&;            // by 180 degrees
  Bytes png() && { return png_file(size_.width, std::move(strips_)); }

 private:
  Size size_;
  Rect ink_;
  std::vector<PngStrip> strips_;
};

class ColourImage::Builder {
 public:
  explicit Builder(Dots width);
  void add_row(ByteView rgb);
  // Needs at least one row.
  ColourImage finish();

 private:
  void add_ink(ByteView rgb);

  PngStripWriter writer_;
  Bytes white_;
  ColourImage image_;
};

}  // namespace platen
