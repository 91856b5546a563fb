#pragma once

#include "image/bitmap.hpp"

namespace platen {

// Where a band could start: the first row from `top` with a black dot, or else the height.
Dots next_inked_row(const Bitmap& bitmap, Dots top);

// `band` as a dot-matrix bit image: column by column from the left, each column top byte first
// with its top bit uppermost. The band's height is a multiple of 8; rows below the bitmap are
// white.
Bytes to_columns(const Bitmap& bitmap, Rect band);

}  // namespace platen
