#pragma once

#include <memory>

#include "printers/parser.hpp"

namespace platen::pp7mx {

// A page is whatever content comes before a cut or ESC d 0.
std::unique_ptr<Parser> make_parser();

}  // namespace platen::pp7mx
