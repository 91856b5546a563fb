#pragma once

#include "printers/upkeep.hpp"

namespace platen::b_sp2d {

Upkeep upkeep(const Model& model);

}  // namespace platen::b_sp2d
