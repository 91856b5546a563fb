#pragma once

#include <optional>

#include "image/bitmap.hpp"

namespace platen::b_sp2d::emulated {

enum class Blend {
  overwrite,
  add,
  add_apart,  // 5.11.1 calls type 7 both XOR and OR, which agree only where no dots overlap
};

struct Graphic {
  Dots left = 0;  // as asked for; the printer moves it to a whole byte
  Dots top = 0;
  Bitmap dots;  // a whole number of bytes wide
  Blend blend = Blend::overwrite;
};

// Decodes the parameters of TPCL-LE's "[ESC] SG" (5.11.1). Nothing for a BMP or PCX file.
std::optional<Graphic> decode_graphic(std::string_view parameters);

}  // namespace platen::b_sp2d::emulated
