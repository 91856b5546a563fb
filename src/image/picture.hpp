#pragma once

#include "image/bitmap.hpp"

namespace platen {

// A whole 8-bit RGB image. The raster filter holds none: it works row by row.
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

struct PngNotes {
  Resolution dpi;
  // As wide as the image, or empty. Drawn in pale red on the white of its last rows.
  Bitmap bottom_marks;
  std::vector<std::pair<std::string, std::string>> texts;
};

Bytes encode_png(Picture picture, const PngNotes& notes);
Bytes encode_png(const Bitmap& bitmap, const PngNotes& notes);

}  // namespace platen
