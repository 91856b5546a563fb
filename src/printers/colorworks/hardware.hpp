#pragma once

#include "base/units.hpp"

namespace platen::colorworks {

inline constexpr int kFineDpi = 600;
inline constexpr int kCoarseDpi = 300;
inline constexpr Millimetres kShortestLabel = 8_mm;

enum class Finisher { cutter, peeler };

// What sets one model apart.
struct Hardware {
  Millimetres min_width;
  Millimetres max_width;
  Millimetres max_length;
  Finisher finisher = Finisher::cutter;
  Millimetres shortest_cut = kShortestLabel;
  bool wristbands = false;
  bool coating_limits_quality = false;
};

}  // namespace platen::colorworks
