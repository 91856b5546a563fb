#pragma once

#include <variant>

#include "image/colour_image.hpp"

namespace platen {

using PageImage = std::variant<Bitmap, ColourImage>;

// A page for a printer that has tones of its own: dots if it is black and white apart from smoothed
// edges, since they are far fewer bytes; otherwise, or if `keep_tones`, a colour image.
PageImage read_colour_page(RowSource& rgb, bool keep_tones);

}  // namespace platen
