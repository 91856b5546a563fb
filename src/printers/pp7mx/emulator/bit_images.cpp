#include "printers/pp7mx/emulator/bit_images.hpp"

#include <algorithm>
#include <bit>

#include "printers/pp7mx/parser/commands.hpp"

namespace platen::pp7mx {

Bitmap decode_bit_image(ByteView command) {
  // (12): single density is 101 dpi across, and the 8-dot modes are 68 dpi down.
  const Byte mode = command[2];
  const Dots dot_width = (mode & 1) != 0 ? 1 : 2;
  const int column_bytes = mode < 32 ? 1 : 3;
  const Dots dot_height = kBandRows / (8 * column_bytes);
  const ByteView data = command.subspan(5);

  Bitmap band(word_at(command, 3) * dot_width, kBandRows);
  for (Dots x = 0; x < band.width(); ++x) {
    for (int part = 0; part < column_bytes; ++part) {
      for (unsigned bits = data[x / dot_width * column_bytes + part]; bits != 0; bits &= bits - 1) {
        const Dots top = (part * 8 + 7 - std::countr_zero(bits)) * dot_height;
        for (Dots y = top; y < top + dot_height; ++y) band.set(x, y);
      }
    }
  }
  return band;
}

Bitmap decode_raster_image(ByteView command) {
  const int row_bytes = word_at(command, 4);
  Bitmap strip(row_bytes * 8, word_at(command, 6));
  for (Dots y = 0; y < strip.height(); ++y) {
    std::copy_n(&command[8 + y * row_bytes], row_bytes, strip.row(y).begin());
  }
  return strip;
}

}  // namespace platen::pp7mx
