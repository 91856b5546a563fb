#pragma once

#include "base/bytes.hpp"

namespace platen {

// The rest of a file. Throws Error, with the limit and `hint`, if that is more than `most` bytes,
// which is a whole number of megabytes.
Bytes read_at_most(std::size_t most, int descriptor, std::string_view what,
                   std::string_view hint = "");

}  // namespace platen
