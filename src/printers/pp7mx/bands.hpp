#pragma once

#include "image/bitmap.hpp"

namespace platen::pp7mx {

enum class ImageCommand { bit_image, raster };

// How many rows from the top of `dots` can be printed without moving the paper past its end. The
// rest, less than a band, is left only if there are too few blank rows to fit whole bands.
Dots rows_in_whole_bands(const Bitmap& dots);

// The commands that print `dots` and move the paper by its height, or to the end of a last band
// that does not fit. They never spell a real-time command, at the price of one more black dot
// where splitting an image cannot prevent it.
Bytes encode_bands(const Bitmap& dots, ImageCommand command);

}  // namespace platen::pp7mx
