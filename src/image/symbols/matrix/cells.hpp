#pragma once

#include "image/symbols/matrix/grid.hpp"

namespace platen::symbols::matrix {

struct Cells {
  Bitmap dark;
  int ink = kBlack;  // the greys of the dark and the light cells
  int paper = kWhite;
};

// Nothing unless every cell is plainly dark or plainly light.
std::optional<Cells> read_cells(const Scene& scene, const Grid& grid);

}  // namespace platen::symbols::matrix
