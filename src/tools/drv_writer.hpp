#pragma once

#include "printers/model.hpp"

namespace platen {

// The source from which ppdc compiles a model's PPD.
std::string write_drv(const Model& model);

}  // namespace platen
