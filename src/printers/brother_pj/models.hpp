#pragma once

#include "printers/brother/status_code.hpp"
#include "printers/model.hpp"

namespace platen::brother_pj {

std::vector<Model> models();

// Nothing for a model of another family, or one whose code is not known.
std::optional<brother::StatusCode> status_code(const Model& model);

}  // namespace platen::brother_pj
