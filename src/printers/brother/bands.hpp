#pragma once

#include "image/bitmap.hpp"

namespace platen::brother {

// Where to put 48-dot bit images so that they cover every black dot, from top to bottom and from
// left to right. Images start on multiples of `grid`, which divides 48, and a band is split
// wherever that saves bytes. The last band may reach below the bitmap. A blank page gets one blank
// column, because a printer may skip a page without data.
std::vector<Rect> cover_with_images(const Bitmap& dots, Dots grid);

// Joins neighbours in a band across the narrowest gaps until at most `most` images are left, or
// every band is one image.
std::vector<Rect> join_images(const std::vector<Rect>& images, int most);

}  // namespace platen::brother
