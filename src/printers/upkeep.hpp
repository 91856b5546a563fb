#pragma once

#include "printers/model.hpp"

namespace platen {

// What a printer can tell, and what it can do without printing. Null where it has no such command.
struct Upkeep {
  using Encode = Bytes (*)(const Settings&, const Layout&);

  bool reports_levels = false;
  bool reports_stock = false;
  Encode feed = nullptr;
  Encode cut = nullptr;
  Encode clean = nullptr;
  Bytes (*open_drawer)(int pin) = nullptr;  // 2 or 5
};

// How far a feed moves paper that has no labels.
inline constexpr Millimetres kRollFeed = 10_mm;

}  // namespace platen
