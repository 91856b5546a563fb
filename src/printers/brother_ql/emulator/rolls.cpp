#include "printers/brother_ql/emulator/rolls.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"

namespace platen::brother_ql::reading {
namespace {

constexpr Roll kRolls[] = {
    {12, 0, {142, 0}, {106, 0}, 74, 29, 26},
    {29, 0, {342, 0}, {306, 0}, 50, 6, 20},
    {38, 0, {449, 0}, {413, 0}, 56, 12, 19},
    {50, 0, {590, 0}, {554, 0}, 56, 12, 27},
    {54, 0, {636, 0}, {590, 0}, 44, 0, 28},
    {62, 0, {732, 0}, {696, 0}, 56, 12, 21},
    {102, 0, {1200, 0}, {1164, 0}, 56, -1, 57},
    {104, 0, {1224, 0}, {1200, 0}, 38, -1, 39},
    {17, 54, {201, 636}, {165, 566}, 44, 0, 5},
    {17, 87, {201, 1026}, {165, 956}, 44, 0, 6},
    {23, 23, {272, 272}, {236, 202}, 85, 42, 12},
    {29, 42, {342, 495}, {306, 425}, 50, 6, 8},
    {29, 90, {342, 1061}, {306, 991}, 50, 6, 1},
    {33, 48, {389, 562}, {353, 491}, 86, -1, 0},
    {38, 90, {449, 1061}, {413, 991}, 56, 12, 2},
    {39, 48, {461, 565}, {425, 495}, 50, 6, 13},
    {52, 29, {614, 341}, {578, 271}, 44, 0, 10},
    {60, 87, {708, 1024}, {672, 954}, 68, 24, 16},
    {62, 29, {732, 341}, {696, 271}, 56, 12, 3},
    // The manual's first head number, 941, contradicts its width; 545 is that of every 62 mm roll.
    {62, 42, {732, 495}, {696, 425}, 56, 12, 0},
    {62, 100, {732, 1179}, {696, 1109}, 56, 12, 4},
    {102, 51, {1200, 596}, {1164, 526}, 56, -1, 45},
    {102, 153, {1200, 1804}, {1164, 1660}, 56, -1, 46},
    {104, 164, {1224, 1941}, {1200, 1822}, 38, -1, 38},
    {12, 12, {142, 142}, {94, 94}, 156, 113, 17},
    {24, 24, {284, 284}, {236, 236}, 85, 42, 18},
    {58, 58, {688, 688}, {618, 618}, 94, 51, 7},
};

// Sizes on the box are up to a millimetre off the true ones.
constexpr double kToleranceMm = 1.2;

double difference(Millimetres size, Dots dots) {
  return std::abs(size.value - Millimetres::from_dots(dots, kDpi).value);
}

}  // namespace

std::span<const Roll> all_rolls() { return kRolls; }

Dots Roll::offset(const Product& product) const {
  const auto is = [&](int width, int length) { return width_mm == width && length_mm == length; };
  const bool oldest = product.reference == Reference::ql500;
  if (width_mm == 104 && !product.has(Product::kWidestRolls)) return -1;
  if ((is(33, 48) || is(62, 42)) && !product.has(Product::kEscp)) return -1;
  if ((is(29, 42) || is(60, 87)) && oldest) return -1;
  if (product.head == kNarrowHead) return narrow_head_offset;
  return is(23, 23) && oldest ? 84 : wide_head_offset;
}

// Drivers disagree on whether the 60 x 86 mm label is declared as 86 or 87.
bool Roll::has_length(int millimetres) const {
  return millimetres == length_mm || (width_mm == 60 && millimetres == 86);
}

std::string Roll::name() const {
  return is_tape() ? concat(width_mm, " mm tape")
                   : concat(width_mm, " x ", length_mm, " mm labels");
}

Sheet Roll::sheet(const Bitmap& dots, Dots margin, int dpi_along, bool cut) const {
  const Dots length = is_tape() ? dots.height() + 2 * margin : paper.height * dpi_along / kDpi;
  const Rect area{(paper.width - printable.width) / 2, margin, dots.width(), dots.height()};
  Bitmap ink(paper.width, length);
  ink.draw(dots, area.left, area.top);
  return {{kDpi, dpi_along}, std::move(ink), area, cut ? Cut::full : Cut::none};
}

const Roll& roll_of(const Stock& stock, const Product& product) {
  const Roll* nearest = nullptr;
  double least = kToleranceMm;
  for (const Roll& roll : kRolls) {
    if (roll.is_tape() != (stock.form == Form::roll) || roll.offset(product) < 0) continue;
    const double off = std::max(difference(stock.width, roll.paper.width),
                                roll.is_tape() ? 0 : difference(stock.length, roll.paper.height));
    if (off >= least) continue;
    nearest = &roll;
    least = off;
  }
  if (nearest != nullptr) return *nearest;
  throw Error("The printer takes no roll of ", stock.width.value, " x ", stock.length.value, " mm");
}

}  // namespace platen::brother_ql::reading
