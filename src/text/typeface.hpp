#pragma once

#include <memory>

#include "image/bitmap.hpp"
#include "text/grid.hpp"

namespace platen::text {

struct Glyph {
  Bitmap dots;
  // From the top left corner of the cell.
  Dots left = 0;
  Dots top = 0;
};

// The system's monospaced font, and its other fonts for what that one lacks, sized to a grid.
class Typeface {
 public:
  // Throws Error if the system has no font.
  explicit Typeface(const Grid& grid);
  ~Typeface();

  // For a cell `columns` wide. Null if no font has the character. Valid until the next call.
  const Glyph* find(char32_t character, int columns);

 private:
  class Fonts;
  std::unique_ptr<Fonts> fonts_;
};

}  // namespace platen::text
