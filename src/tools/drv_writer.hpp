#pragma once

#include <span>

#include "printers/model.hpp"
#include "tools/translation.hpp"

namespace platen {

// The source from which ppdc compiles a model's PPD. Throws Error if a text lacks a translation.
std::string write_drv(const Model& model, std::span<const Translation> translations);

}  // namespace platen
