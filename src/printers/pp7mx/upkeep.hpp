#pragma once

#include "printers/upkeep.hpp"

namespace platen::pp7mx {

Upkeep upkeep(const Model& model);

}  // namespace platen::pp7mx
