#pragma once

#include "printers/identification.hpp"

namespace platen::colorworks {

extern const Identification kIdentification;

}  // namespace platen::colorworks
