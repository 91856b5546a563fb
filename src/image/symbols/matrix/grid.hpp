#pragma once

#include "image/symbols/matrix/candidate.hpp"

namespace platen::symbols::matrix {

// A row or column of cells, in pixels.
struct Band {
  double middle;
  double width;
};

struct Grid {
  std::vector<Band> columns;
  std::vector<Band> rows;
};

// Follows each edge, so it suits sharp symbols, even a bitmap whose cells were rounded to its own
// coarse pixels. Nothing if the edges do not match the number of cells.
std::optional<Grid> grid_along_edges(const Scene& scene, const Candidate& candidate);

// Slower, but sees through blur, ink spread and ragged edges.
Grid grid_by_contrast(const Scene& scene, const Candidate& candidate);

}  // namespace platen::symbols::matrix
