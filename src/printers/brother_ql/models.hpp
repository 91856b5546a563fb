#pragma once

#include "printers/brother_ql/hardware.hpp"
#include "printers/model.hpp"

namespace platen::brother_ql {

std::vector<Model> models();

// Nothing for a model of another family, or one whose code is not known.
std::optional<brother::StatusCode> status_code(const Model& model);

Model model_of(const Hardware& hardware);

}  // namespace platen::brother_ql
