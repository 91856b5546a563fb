#pragma once

#include "image/rows.hpp"

namespace platen {

enum class Halftone {
  automatic,  // edges are thresholded and tones dithered
  threshold,
  photo,  // everything is dithered
};

struct HalftoneSettings {
  Halftone mode = Halftone::automatic;
  int darkness = 0;  // -3 to 3
};

Bitmap halftone(RowSource& grey, const HalftoneSettings& settings);

}  // namespace platen
