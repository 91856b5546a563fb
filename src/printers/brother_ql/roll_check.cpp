#include "printers/brother_ql/roll_check.hpp"

#include <cstdlib>

#include "base/error.hpp"
#include "printers/brother_ql/commands.hpp"
#include "printers/conditions.hpp"

namespace platen::brother_ql {
namespace {

// Some sister models are said to report 4A and 4B.
constexpr Byte kSisterBit = 0x40;

std::string name_of(RollSize size) {
  if (const DkRoll* roll = find_roll(size)) return std::string(roll->label);
  return size.tape ? concat(size.mm.width, " mm continuous tape")
                   : concat(size.mm.width, " x ", size.mm.height, " mm label");
}

bool suits(const WantedRoll& wanted, RollSize loaded) {
  if (wanted.check_type && wanted.size.tape != loaded.tape) return false;
  if (wanted.check_width && wanted.size.mm.width != loaded.mm.width) return false;
  if (wanted.size.tape || loaded.tape) return true;
  const DkRoll* roll = find_roll(wanted.size);
  if (roll != nullptr && roll->known == KnownSize::width && wanted.check_width) {
    // What the printer calls this length is unsure, but not the length of another label.
    const DkRoll* other = find_roll(loaded);
    return other == nullptr || other == roll;
  }
  return !wanted.check_length || wanted.size.mm.height == loaded.mm.height;
}

}  // namespace

std::optional<RollSize> roll_size(Byte media_type, Size mm) {
  const int type = media_type & ~kSisterBit;
  if (type != kTape && type != kDieCut) return std::nullopt;
  return RollSize{type == kTape, mm};
}

const DkRoll* find_roll(RollSize size) {
  for (const DkRoll& roll : dk_rolls()) {
    if (roll.is_tape() != size.tape || roll.declared_mm.width != size.mm.width) continue;
    const int leeway = roll.known == KnownSize::both ? 0 : 1;
    if (size.tape || std::abs(roll.declared_mm.height - size.mm.height) <= leeway) return &roll;
  }
  return nullptr;
}

std::optional<WantedRoll> wanted_for(const Stock& stock) {
  try {
    const DkRoll& roll = roll_for(Hardware{}, stock);
    return WantedRoll{.size = {roll.is_tape(), roll.declared_mm},
                      .check_width = roll.known != KnownSize::neither,
                      .check_length = roll.known == KnownSize::both};
  } catch (const Error&) {
    return std::nullopt;  // the encoder refuses such a page, and says why
  }
}

std::optional<WantedRoll> wanted_by(ByteView page_description) {
  const ByteView n = page_description.subspan(3);
  const std::optional<RollSize> size = roll_size(n[1], {n[2], n[3]});
  if (!size) return std::nullopt;
  return WantedRoll{*size, (n[0] & kCheckType) != 0, (n[0] & kCheckWidth) != 0,
                    (n[0] & kCheckLength) != 0};
}

std::optional<Condition> wrong_roll(const WantedRoll& wanted, RollSize loaded) {
  if (suits(wanted, loaded)) return std::nullopt;
  return Condition{reason::kMediaNeeded, Severity::error,
                   concat("The wrong roll is loaded (", name_of(loaded),
                          "). Load the one this job needs (", name_of(wanted.size), ").")};
}

}  // namespace platen::brother_ql
