#pragma once

#include "printers/model.hpp"

namespace platen::brother_pj {

std::vector<Model> models();

}  // namespace platen::brother_pj
