#pragma once

#include <string_view>

#include "base/units.hpp"
#include "printers/brother/status_code.hpp"

namespace platen::brother_ql {

inline constexpr int kHeadDpi = 300;
inline constexpr Dots kWideHead = 1296;
inline constexpr Dots kNarrowHead = 720;

// The rolls in Brother's tables, each list holding the one before: those of the QL-500 to QL-1060N
// Raster reference, of the later Raster references, and of the QL-1100's ESC/P reference.
enum class RollList { early, later, escp };

// A catalogue row. The defaults describe the QL-1100 series.
struct Hardware {
  std::string_view name;
  std::string_view product;
  brother::StatusCode status_code;
  bool from_manual = true;
  Dots head_dots = kWideHead;
  Dots widest_roll = 1224;
  RollList rolls = RollList::escp;
  bool feeds_smallest_label = false;  // 12 mm round labels need the margin of tape
  int flush_nuls = 350;
  bool escp = true;
  bool selects_mode = true;    // has ESC i a
  bool selects_status = true;  // has ESC i !
  bool packbits = true;
  Dots shortest_tape = 301;
  Dots longest_tape = 35434;
  bool networked = false;  // Brother lists it as giving its status by SNMP
};

}  // namespace platen::brother_ql
