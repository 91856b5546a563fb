#pragma once

#include "image/resampler.hpp"

namespace platen::symbols {

// A stretch of a rendered page, in the source's own grey pixels, in which to look for barcodes.
struct Scene {
  // Rows `top` onwards of the source. Equal neighbouring rows share one pointer, and so do all
  // white rows, which is `white_row`.
  std::span<const Byte* const> rows;
  const Byte* white_row = nullptr;
  Dots top = 0;
  Dots width = 0;
  // Whether the page goes on beyond the first and last row. Scenes overlap, so a symbol that one
  // cuts off is left for another.
  bool more_above = false;
  bool more_below = false;

  Resolution source_dpi;
  Placement placement;  // from source pixels, counted from the top of the page, to dots
  Size page;            // in dots; nothing can be drawn outside it
};

// Dots that replace all that the halftoner would put in their rectangle.
struct Patch {
  Dots left = 0;
  Dots top = 0;
  Bitmap dots;

  Rect area() const { return {left, top, dots.width(), dots.height()}; }
};

// Each redraws the symbols that it is sure of, with every module a whole number of dots. A patch
// may also hold a symbol that is only thresholded, where there is no room to do better.
std::vector<Patch> snap_linear_symbols(const Scene& scene);
std::vector<Patch> snap_matrix_symbols(const Scene& scene);

}  // namespace platen::symbols
