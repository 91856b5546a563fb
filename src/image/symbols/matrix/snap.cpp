#include "image/symbols/scene.hpp"

namespace platen::symbols {

std::vector<Patch> snap_matrix_symbols(const Scene&) { return {}; }

}  // namespace platen::symbols
