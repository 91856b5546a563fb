#pragma once

#include <stdexcept>

#include "base/text.hpp"

namespace platen {

// A failure to show the user. The message is one line that names the cause.
class Error : public std::runtime_error {
 public:
  template <typename... Parts>
  explicit Error(std::string_view first, const Parts&... rest)
      : std::runtime_error(concat(first, rest...)) {}
};

}  // namespace platen
