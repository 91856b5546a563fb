#pragma once

#include "base/bytes.hpp"

namespace platen::brother_ql::reading {

// Control byte 80, which Brother leaves undefined, is a run of 129, as other drivers send it.
// Throws Error if `packed` ends inside a run.
Bytes unpack_bits(ByteView packed);

}  // namespace platen::brother_ql::reading
