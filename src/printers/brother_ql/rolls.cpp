#include "printers/brother_ql/rolls.hpp"

#include <cmath>

#include "base/error.hpp"

namespace platen::brother_ql {
namespace {

// clang-format off
constexpr DkRoll kRolls[] = {
    {"17x54mm", "17 x 54 mm multi-purpose label, DK-11204",
     {17, 54}, {201, 636}, {165, 566}, 44, 0},
    {"17x87mm", "17 x 87 mm file folder label, DK-11203",
     {17, 87}, {201, 1026}, {165, 956}, 44, 0},
    {"23x23mm", "23 x 23 mm square label, DK-11221",
     {23, 23}, {272, 272}, {236, 202}, 85, 42, RollList::early, KnownSize::both, 0, -1},
    {"29x42mm", "29 x 42 mm label",
     {29, 42}, {342, 495}, {306, 425}, 50, 6, RollList::later},
    {"29x90mm", "29 x 90 mm address label, DK-11201",
     {29, 90}, {342, 1061}, {306, 991}, 50, 6},
    {"33x48mm", "33 x 48 mm postage label (USA)",
     {33, 48}, {389, 562}, {353, 491}, 86, 42, RollList::escp, KnownSize::neither},
    {"38x90mm", "38 x 90 mm large address label, DK-11208",
     {38, 90}, {449, 1061}, {413, 991}, 56, 12},
    {"39x48mm", "39 x 48 mm label",
     {39, 48}, {461, 565}, {425, 495}, 50, 6},
    {"52x29mm", "52 x 29 mm label",
     {52, 29}, {614, 341}, {578, 271}, 44, 0},
    {"60x86mm", "60 x 86 mm name badge, DK-11234",
     {60, 87}, {708, 1024}, {672, 954}, 68, 24, RollList::later, KnownSize::width},
    {"62x29mm", "62 x 29 mm address label, DK-11209",
     {62, 29}, {732, 341}, {696, 271}, 56, 12},
    {"62x42mm", "62 x 42 mm label",
     {62, 42}, {732, 495}, {696, 425}, 56, 12, RollList::escp, KnownSize::width},
    {"62x100mm", "62 x 100 mm shipping label, DK-11202",
     {62, 100}, {732, 1179}, {696, 1109}, 56, 12},
    {"102x51mm", "102 x 51 mm barcode label, DK-11240",
     {102, 51}, {1200, 596}, {1164, 526}, 56, 0},
    {"102x152mm", "102 x 152 mm (4 x 6 in) shipping label, DK-11241",
     {102, 153}, {1200, 1804}, {1164, 1660}, 56, 0},
    {"103x164mm", "103 x 164 mm shipping label, DK-11247",
     {104, 164}, {1224, 1941}, {1200, 1822}, 38, 0},
    {"12mmRound", "12 mm round label, DK-11219",
     {12, 12}, {142, 142}, {94, 94}, 156, 113},
    {"24mmRound", "24 mm round label, DK-11218",
     {24, 24}, {284, 284}, {236, 236}, 85, 42},
    {"58mmRound", "58 mm CD and DVD label, DK-11207",
     {58, 58}, {688, 688}, {618, 618}, 94, 51},
    {"12mmRoll", "12 mm continuous tape, DK-22214",
     {12, 0}, {142, 0}, {106, 0}, 74, 29},
    {"29mmRoll", "29 mm continuous tape, DK-22210 or DK-22211",
     {29, 0}, {342, 0}, {306, 0}, 50, 6},
    {"38mmRoll", "38 mm continuous tape, DK-22225",
     {38, 0}, {449, 0}, {413, 0}, 56, 12},
    {"50mmRoll", "50 mm continuous tape, DK-22223",
     {50, 0}, {590, 0}, {554, 0}, 56, 12},
    {"54mmRoll", "54 mm non-adhesive paper, DK-N55224",
     {54, 0}, {638, 0}, {590, 0}, 44, 0, RollList::early, KnownSize::both, 6},
    {"62mmRoll", "62 mm continuous tape, DK-22205, DK-22212 or DK-22606",
     {62, 0}, {732, 0}, {696, 0}, 56, 12},
    {"102mmRoll", "102 mm continuous tape, DK-22243",
     {102, 0}, {1200, 0}, {1164, 0}, 56, 0},
    {"103mmRoll", "103 mm continuous tape, DK-22246",
     {104, 0}, {1224, 0}, {1200, 0}, 38, 0},
};
// clang-format on

// Lets 100 mm name the 101.6 mm tape, and keeps the print area inside the requested width.
constexpr Millimetres kWidthTolerance = 1.7_mm;

Millimetres paper_width(const DkRoll& roll) {
  return Millimetres::from_dots(roll.paper.width, kHeadDpi);
}

const DkRoll& tape_for(const Hardware& hardware, Millimetres width) {
  const DkRoll* nearest = nullptr;
  double least_distance = kWidthTolerance.value;
  std::vector<std::string> widths;
  for (const DkRoll& roll : kRolls) {
    if (!roll.is_tape() || !roll.fits(hardware)) continue;
    widths.push_back(decimal(paper_width(roll).value));
    const double distance = std::abs(paper_width(roll).value - width.value);
    if (distance > least_distance) continue;
    nearest = &roll;
    least_distance = distance;
  }
  if (nearest != nullptr) return *nearest;
  throw Error("The ", hardware.product, " has no tape ", width.value,
              " mm wide; a custom size must be as wide as one of ", join(widths, ", "), " mm");
}

}  // namespace

Dots DkRoll::idle_pins(const Hardware& hardware) const {
  if (hardware.head_dots == kNarrowHead) return idle_narrow;
  return idle_wide + (hardware.rolls == RollList::early ? early_wide_shift : 0);
}

Dots DkRoll::feed_margin(const Hardware& hardware) const {
  const bool smallest = declared_mm == Size{12, 12};
  return is_tape() || (smallest && hardware.feeds_smallest_label) ? kTapeMargin : 0;
}

Stock DkRoll::stock() const {
  // A tape's nominal page suits an address, or on the widest tapes a 4 x 6 inch shipping label.
  const Millimetres nominal = declared_mm.width > 100 ? 152.4_mm : 100_mm;
  return {std::string(keyword), std::string(label), is_tape() ? Form::roll : Form::label,
          paper_width(*this), is_tape() ? nominal : Millimetres::from_dots(paper.height, kHeadDpi)};
}

std::span<const DkRoll> dk_rolls() { return kRolls; }

const DkRoll& roll_for(const Hardware& hardware, const Stock& stock) {
  for (const DkRoll& roll : kRolls) {
    if (roll.keyword == stock.keyword && roll.fits(hardware)) return roll;
  }
  return tape_for(hardware, stock.width);
}

Layout layout_on_roll(const Hardware& hardware, const Stock& stock) {
  const DkRoll& roll = roll_for(hardware, stock);
  const Dots length = stock.length.dots(kHeadDpi);
  const Dots lines = roll.is_tape() ? length - 2 * kTapeMargin : roll.printable.height;
  const Dots left = (stock.width.dots(kHeadDpi) - roll.printable.width) / 2 + roll.off_centre;
  return {stock, {kHeadDpi, kHeadDpi}, {left, (length - lines) / 2, roll.printable.width, lines}};
}

}  // namespace platen::brother_ql
