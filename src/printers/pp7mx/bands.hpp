#pragma once

#include "image/bitmap.hpp"

namespace platen::pp7mx {

enum class ImageCommand { bit_image, raster };

// The commands that print `dots` and move the paper by its height. They never spell a real-time
// command, at the price of one more black dot where splitting an image cannot prevent it.
Bytes encode_bands(const Bitmap& dots, ImageCommand command);

}  // namespace platen::pp7mx
