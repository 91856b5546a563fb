#pragma once

#include "image/symbols/matrix/cells.hpp"

namespace platen::symbols::matrix {

// Whether the middle of the symbol has edges that the rest of it does not share. That finds a
// black-and-white logo even among cells too small to have more than one pixel in their core.
bool has_logo(const Scene& scene, const Grid& grid, const Cells& cells);

}  // namespace platen::symbols::matrix
