#pragma once

#include "image/rows.hpp"

namespace platen {

// A page for a printer that has tones of its own. One of the two is empty.
struct ColourPage {
  Bitmap dots;
  Bytes png;
};

// Dots if the page is black and white apart from smoothed edges, since they are far fewer bytes;
// otherwise, or if `always_png`, a PNG.
ColourPage read_colour_page(RowSource& rgb, bool always_png);

}  // namespace platen
