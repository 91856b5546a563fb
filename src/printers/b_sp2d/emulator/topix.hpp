#pragma once

#include "image/bitmap.hpp"

namespace platen::b_sp2d::emulated {

// Unpacks the rows that follow a TOPIX graphic's length (5.11.1), each `row_bytes` wide.
// Throws Error if they are cut short, too wide, or more than `most_rows`.
Bitmap decode_topix(ByteView data, int row_bytes, Dots most_rows);

}  // namespace platen::b_sp2d::emulated
