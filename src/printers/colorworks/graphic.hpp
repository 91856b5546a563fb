#pragma once

#include <string>

#include "image/bitmap.hpp"

namespace platen::colorworks {

enum class Coding { z64, hex };

// The manual allows one ^GF at most 9,999,999 bytes, less on some models, and does not say how
// much less. This is the limit of ZPL II, whose jobs every model is made to take.
inline constexpr int kMostGraphicBytes = 99'999;

// ":Z64:", the Base64 of a zlib stream, ':' and the CRC of the Base64.
std::string z64_text(const Bitmap& dots);
std::string z64_text_of_stream(ByteView stream);

// Hex digits with the repeat letters and the comma of the ^GF section.
std::string hex_text(const Bitmap& dots);

// The ^GF fields that draw `dots`: at least one, since a format without a field prints nothing.
std::string graphic_fields(const Bitmap& dots, Coding coding);

}  // namespace platen::colorworks
