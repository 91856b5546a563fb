#pragma once

#include "printers/identification.hpp"

namespace platen::brother {

extern const Identification kIdentification;

}  // namespace platen::brother
