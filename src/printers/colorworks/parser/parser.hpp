#pragma once

#include <memory>

#include "printers/parser.hpp"

namespace platen::colorworks {

// Frames ESC/Label. The printer obeys its settings only between ^XA and ^XZ.
std::unique_ptr<Parser> make_parser();

}  // namespace platen::colorworks
