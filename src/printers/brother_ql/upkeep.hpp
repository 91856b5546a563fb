#pragma once

#include "printers/upkeep.hpp"

namespace platen::brother_ql {

Upkeep upkeep(const Model& model);

}  // namespace platen::brother_ql
