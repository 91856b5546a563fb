#pragma once

#include "image/symbols/matrix/candidate.hpp"

namespace platen::symbols::matrix {

// The boundaries of the cells along one axis, in pixels and in rising order.
using Lines = std::vector<double>;

struct Grid {
  Lines x;
  Lines y;
};

// The grids to try, best first. One follows each edge, for a bitmap whose cells were rounded to
// its own coarse pixels. The last is even, and averages out blur and ink spread.
std::vector<Grid> fit_grids(const Scene& scene, const Candidate& candidate);

}  // namespace platen::symbols::matrix
