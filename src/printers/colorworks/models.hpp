#pragma once

#include "printers/model.hpp"

// Epson ColorWorks inkjet label printers, which speak ESC/Label.
namespace platen::colorworks {

std::vector<Model> models();

}  // namespace platen::colorworks
