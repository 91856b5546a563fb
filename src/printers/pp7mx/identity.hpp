#pragma once

#include "printers/identification.hpp"

namespace platen::pp7mx {

extern const Identification kIdentification;

}  // namespace platen::pp7mx
