#pragma once

#include "printers/model.hpp"

namespace platen::b_sp2d {

std::vector<Model> models();

}  // namespace platen::b_sp2d
