#pragma once

#include "image/bitmap.hpp"

namespace platen::b_sp2d {

// The rows of `area` in TOPIX compression (5.11.1), without the length in front. The area lies
// inside the bitmap, starts on a whole byte and is at most 512 dots wide.
Bytes compress_topix(const Bitmap& bitmap, Rect area);

}  // namespace platen::b_sp2d
