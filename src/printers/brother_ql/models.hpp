#pragma once

#include "printers/brother_ql/hardware.hpp"
#include "printers/model.hpp"

namespace platen::brother_ql {

std::vector<Model> models();

Model model_of(const Hardware& hardware);

}  // namespace platen::brother_ql
