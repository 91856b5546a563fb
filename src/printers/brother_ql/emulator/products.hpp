#pragma once

#include "printers/model.hpp"

namespace platen::brother_ql::reading {

inline constexpr Dots kWideHead = 1296;
inline constexpr Dots kNarrowHead = 720;

// Which of Brother's Raster Command References covers a printer.
enum class Reference { ql500, ql800, ql1100 };

struct Product {
  std::string_view name;
  Byte series;  // bytes 3 and 4 of the status
  Byte code;
  Reference reference;
  Dots head;
  Dots shortest_tape;
  Dots longest_tape;
  int features;

  enum Feature { kModes = 1, kEscp = 2, kCompression = 4, kSnmp = 8, kWidestRolls = 16 };
  bool has(Feature feature) const { return (features & feature) != 0; }
};

// Throws Error for a model that has no row.
const Product& product_of(const Model& model);

}  // namespace platen::brother_ql::reading
