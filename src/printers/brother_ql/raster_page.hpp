#pragma once

#include "image/bitmap.hpp"
#include "printers/brother_ql/rolls.hpp"

namespace platen::brother_ql {

// Appends `line` in PackBits. Never writes the control byte 80, which Brother does not define.
void append_packbits(Bytes& to, ByteView line);

// The line commands for `dots`, padded with blank lines to `lines`.
Bytes raster_lines(const Hardware& hardware, const DkRoll& roll, const Bitmap& dots, Dots lines);

}  // namespace platen::brother_ql
