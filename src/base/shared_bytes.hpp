#pragma once

#include <memory>

#include "base/bytes.hpp"

namespace platen {

// Bytes too many to copy, such as the picture of a large colour page.
using SharedBytes = std::shared_ptr<const Bytes>;

}  // namespace platen
