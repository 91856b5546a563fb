#pragma once

#include "printers/identification.hpp"

namespace platen::b_sp2d {

extern const Identification kIdentification;

}  // namespace platen::b_sp2d
