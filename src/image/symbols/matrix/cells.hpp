#pragma once

#include "image/symbols/matrix/grid.hpp"

namespace platen::symbols::matrix {

struct Cells {
  Bitmap dark;
  int paper = kWhite;  // the grey of the light cells
};

// Nothing unless every cell is plainly dark or plainly light. A logo, a tint or a line across the
// symbol fails that, and so is never painted over.
std::optional<Cells> read_cells(const Scene& scene, const Grid& grid);

}  // namespace platen::symbols::matrix
