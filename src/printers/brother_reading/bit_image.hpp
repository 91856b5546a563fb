#pragma once

#include "image/bitmap.hpp"

namespace platen::brother_reading {

// Every bit image is enlarged to this height, on both families.
inline constexpr Dots kBandHeight = 48;

// The dots of ESC * data, which holds whole columns of 1, 3 or 6 bytes. A column is
// `half_dots` / 2 dots wide.
Bitmap decode_bit_image(ByteView data, int column_bytes, int half_dots);

// The ESC * mode, 0 to 3, that ESC K, L, Y or Z stands for; -1 for another letter.
int short_form_mode(Byte letter);

}  // namespace platen::brother_reading
