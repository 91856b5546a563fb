#pragma once

#include "base/bytes.hpp"
#include "printers/brother_ql/rolls.hpp"
#include "printers/status.hpp"

// Compares the roll that a page was made for with the roll in the printer.
namespace platen::brother_ql {

// A roll as the status and ESC i z give it.
struct RollSize {
  bool tape = false;
  Size mm;
};

// Nothing for an empty bay or a media type that is not known.
std::optional<RollSize> roll_size(Byte media_type, Size mm);

// Null if the catalogue has no such roll.
const DkRoll* find_roll(RollSize size);

struct WantedRoll {
  RollSize size;
  bool check_type = true;
  bool check_width = true;
  bool check_length = true;
};

// Nothing if no QL takes the stock.
std::optional<WantedRoll> wanted_for(const Stock& stock);

// From a whole ESC i z command.
std::optional<WantedRoll> wanted_by(ByteView page_description);

std::optional<Condition> wrong_roll(const WantedRoll& wanted, RollSize loaded);

}  // namespace platen::brother_ql
