#include "printers/brother_reading/bit_image.hpp"

#include <bit>

namespace platen::brother_reading {

Bitmap decode_bit_image(ByteView data, int column_bytes, int half_dots) {
  const int columns = static_cast<int>(data.size()) / column_bytes;
  const Dots dot_height = kBandHeight / (8 * column_bytes);
  Bitmap band(columns * half_dots / 2, kBandHeight);
  for (int column = 0; column < columns; ++column) {
    for (Dots x = column * half_dots / 2; x < (column + 1) * half_dots / 2; ++x) {
      for (int part = 0; part < column_bytes; ++part) {
        for (unsigned bits = data[column * column_bytes + part]; bits != 0; bits &= bits - 1) {
          const Dots top = (part * 8 + 7 - std::countr_zero(bits)) * dot_height;
          for (Dots y = top; y < top + dot_height; ++y) band.set(x, y);
        }
      }
    }
  }
  return band;
}

int short_form_mode(Byte letter) {
  const std::size_t mode = std::string_view("KLYZ").find(static_cast<char>(letter));
  return mode == std::string_view::npos ? -1 : static_cast<int>(mode);
}

}  // namespace platen::brother_reading
