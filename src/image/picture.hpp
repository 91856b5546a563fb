#pragma once

#include "image/bitmap.hpp"

namespace platen {

// A whole 8-bit RGB image. Only emulators and tests hold one: filters work row by row.
struct Picture {
  Size size;
  Bytes rgb;

  static Picture white(Size size);
  std::span<Byte, 3> pixel(Dots x, Dots y) {
    return std::span(rgb).subspan((static_cast<std::size_t>(y) * size.width + x) * 3).first<3>();
  }
  bool operator==(const Picture&) const = default;
};

// Transparent parts come out white. Throws Error if `png` is damaged or too large to hold.
Picture decode_png(ByteView png);

Bytes encode_png(const Picture& picture, Resolution dpi);
Bytes encode_png(const Bitmap& bitmap, Resolution dpi);

}  // namespace platen
