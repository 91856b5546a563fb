#pragma once

#include "emulation/emulator.hpp"
#include "printers/brother_ql/emulator/products.hpp"

namespace platen::brother_ql::reading {

inline constexpr int kDpi = 300;

// A row of the manual's section 3.1.
struct Roll {
  int width_mm = 0;   // as ESC i z and the status give it
  int length_mm = 0;  // 0 on tape
  Size paper;         // tape has no height
  Size printable;
  // Idle pins before the right edge of the printable area; negative if the head lacks the roll.
  Dots wide_head_offset = 0;
  Dots narrow_head_offset = 0;
  int sensor = 0;  // as the status gives it

  bool is_tape() const { return length_mm == 0; }
  // Negative if the printer does not take the roll.
  Dots offset(const Product& product) const;
  bool has_length(int millimetres) const;
  std::string name() const;

  // The paper around `dots`, which fill the printable area, with `margin` rows before them.
  Sheet sheet(const Bitmap& dots, Dots margin, int dpi_along, bool cut) const;
  Dots label_margin() const { return (paper.height - printable.height) / 2; }
};

// Tapes come first, from the narrowest.
std::span<const Roll> all_rolls();

// Throws Error if the printer takes no such roll.
const Roll& roll_of(const Stock& stock, const Product& product);

}  // namespace platen::brother_ql::reading
