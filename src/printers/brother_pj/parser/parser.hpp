#pragma once

#include <memory>

#include "printers/parser.hpp"

namespace platen::brother_pj {

std::unique_ptr<Parser> make_parser();

}  // namespace platen::brother_pj
