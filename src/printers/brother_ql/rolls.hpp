#pragma once

#include <span>

#include "printers/brother_ql/hardware.hpp"
#include "printers/stock.hpp"

namespace platen::brother_ql {

// Blank tape before and after a page: the least that the printer feeds.
inline constexpr Dots kTapeMargin = 35;

// How much of a roll's declared size a printer is known to agree with.
enum class KnownSize { both, width, neither };

// A DK roll (section 3.1). Tape has no length.
struct DkRoll {
  std::string_view keyword;
  std::string_view label;
  Size declared_mm;  // as ESC i z and the status give it
  Size paper;
  Size printable;
  Dots idle_wide;    // idle pins to the right of the print area on the wide head
  Dots idle_narrow;  // and on the narrow head
  RollList listed = RollList::early;
  KnownSize known = KnownSize::both;
  Dots off_centre = 0;        // of the print area, to the right
  Dots early_wide_shift = 0;  // added to idle_wide by the early table

  bool is_tape() const { return paper.height == 0; }
  bool fits(const Hardware& hardware) const {
    return paper.width <= hardware.widest_roll && listed <= hardware.rolls;
  }
  Dots idle_pins(const Hardware& hardware) const;
  Dots feed_margin(const Hardware& hardware) const;
  Stock stock() const;
};

std::span<const DkRoll> dk_rolls();

// The roll that `stock` names, or for a custom size the tape of its width. Throws Error if the
// printer takes none.
const DkRoll& roll_for(const Hardware& hardware, const Stock& stock);

Layout layout_on_roll(const Hardware& hardware, const Stock& stock);

}  // namespace platen::brother_ql
