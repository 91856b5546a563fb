#pragma once

#include <functional>
#include <span>

#include "link/discovery.hpp"

namespace platen::cups {

struct Backend {
  std::string_view scheme;
  std::string_view device_class;  // as in backend(7): "network", "serial" or "direct"
  std::string_view description;
  // The devices to list after the line for the scheme itself.
  std::function<std::vector<FoundDevice>()> discover;
  // Only root may read BlueZ's list of paired devices.
  bool discovers_as_root = false;
};

// The main() of a backend, as backend(7) describes it.
int run_backend(const Backend& backend, std::span<char* const> argv);

}  // namespace platen::cups
