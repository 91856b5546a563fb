#pragma once

#include "image/bitmap.hpp"

namespace platen::b_sp2d {

// The graphic commands that draw `count` rows of `dots` from `top` at the top of a cleared image
// buffer. The bitmap is no wider than the head.
Bytes draw_rows(const Bitmap& dots, Dots top, Dots count);

}  // namespace platen::b_sp2d
