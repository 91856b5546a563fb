#pragma once

#include "printers/upkeep.hpp"

namespace platen::colorworks {

Upkeep upkeep(const Model& model);

}  // namespace platen::colorworks
