#pragma once

#include "printers/model.hpp"

namespace platen {

// The options that Platen carries out itself, on the page, before the encoder sees it.
std::vector<Option> image_options(const Model& model);

}  // namespace platen
