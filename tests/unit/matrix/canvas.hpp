#pragma once

#include <functional>

#include "image/symbols/scene.hpp"

namespace platen::test {

// Symbols that say PLATEN, as zint makes them.
Bitmap qr_code();
Bitmap data_matrix();
Bitmap rectangular_data_matrix();  // 8 x 32, in two regions
Bitmap large_data_matrix();        // 32 x 32, in four

Bitmap turned(const Bitmap& cells, int quarter_turns);
Bitmap enlarged(const Bitmap& cells, int times);

// A grey page at twice the head's resolution. All lengths are in dots.
class Canvas {
 public:
  explicit Canvas(Size page);

  // Sets each pixel whose centre `covers` accepts.
  void paint(Byte grey, const std::function<bool(double x, double y)>& covers);
  void fill(Rect area, Byte grey = kBlack);
  void draw(const Bitmap& cells, double left, double top, double cell);
  // Gives each square of `pixels` a side its mean grey, as in a coarse bitmap.
  void coarsen(int pixels);

  std::vector<symbols::Patch> snap(bool more_below = false) const;

 private:
  Size page_;
  std::vector<Bytes> rows_;
};

}  // namespace platen::test
