#pragma once

#include <memory>

#include "printers/parser.hpp"

namespace platen::b_sp2d {

// Frames the commands of all three print modes, whichever one the printer is in.
std::unique_ptr<Parser> make_parser();

}  // namespace platen::b_sp2d
