#pragma once

#include "image/symbols/matrix/cells.hpp"

namespace platen::symbols::matrix {

// The symbol with every cell a whole number of dots, where it stood. Nothing if there is no room
// for a size that scans, or if the scene or the page cuts it off.
std::optional<Patch> redraw(const Scene& scene, const Candidate& candidate, const Cells& cells);

}  // namespace platen::symbols::matrix
