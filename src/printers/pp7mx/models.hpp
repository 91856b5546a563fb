#pragma once

#include "printers/model.hpp"

namespace platen::pp7mx {

std::vector<Model> models();

}  // namespace platen::pp7mx
