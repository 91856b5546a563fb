#pragma once

#include <cstdlib>
#include <string>

namespace platen {

inline std::string environment_value(const char* name, const char* fallback = "") {
  const char* value = std::getenv(name);
  return value != nullptr ? value : fallback;
}

}  // namespace platen
