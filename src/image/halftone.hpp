#pragma once

#include "image/rows.hpp"

namespace platen {

enum class Halftone {
  automatic,  // strokes and edges are sharp, and only tones are dithered
  threshold,
  photo,  // everything is dithered
};

struct HalftoneSettings {
  Halftone mode = Halftone::automatic;
  int darkness = 0;  // -3 to 3
};

Bitmap halftone(RowSource& grey, const HalftoneSettings& settings);

}  // namespace platen
