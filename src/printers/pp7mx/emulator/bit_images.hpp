#pragma once

#include "image/bitmap.hpp"

// Each takes a whole command whose parameters are in range, and gives dots of the head.
namespace platen::pp7mx {

// The height of ESC * in every mode, of GS v 0 and of font A.
inline constexpr Dots kBandRows = 24;

Bitmap decode_bit_image(ByteView command);     // ESC *
Bitmap decode_raster_image(ByteView command);  // GS v 0

}  // namespace platen::pp7mx
