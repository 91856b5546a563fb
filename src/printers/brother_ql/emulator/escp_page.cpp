#include "printers/brother_ql/emulator/escp_page.hpp"

#include <algorithm>

namespace platen::brother_ql::reading {
namespace {

constexpr Dots kTapeMargin = 36;  // 2, step 2: the two margins make 72 dots

const Roll& widest_tape() {
  const std::span<const Roll> rolls = all_rolls();
  return *std::find_if(rolls.rbegin(), rolls.rend(),
                       [](const Roll& roll) { return roll.is_tape(); });
}

// Converts between the page as its text reads and as it leaves the printer.
Size turned(Size size, const PageFormat& format) {
  return format.landscape ? Size{size.height, size.width} : size;
}

// The start of a landscape line leaves the printer first.
void draw_turned(Bitmap& page, const Band& band) {
  for (Dots y = 0; y < band.dots.height(); ++y) {
    for (Dots x = 0; x < band.dots.width(); ++x) {
      if (band.dots.get(x, y)) page.set(page.width() - 1 - band.top - y, band.left + x);
    }
  }
}

}  // namespace

Size page_room(const Roll* roll, const PageFormat& format) {
  Size room = (roll != nullptr ? *roll : widest_tape()).printable;
  if (room.height == 0) room.height = format.length > 0 ? format.length : kLongestEscpPage;
  return turned(room, format);
}

const Roll& likeliest_roll(const PageFormat& format, Size used) {
  const Size need = turned(used, format);
  // Only tape takes a page length. Without one, a bottom margin may match a label's length.
  if (format.length == 0 && format.bottom > 0 && !format.landscape) {
    for (const Roll& roll : all_rolls()) {
      if (roll.printable.height == format.bottom && roll.printable.width >= need.width) return roll;
    }
  }
  for (const Roll& roll : all_rolls()) {
    if (roll.is_tape() && roll.printable.width >= need.width) return roll;
  }
  return widest_tape();
}

Sheet compose_page(const Roll& roll, const PageFormat& format, const std::vector<Band>& bands,
                   Size used, bool cut) {
  Size size = turned(page_room(&roll, format), format);
  if (roll.is_tape() && format.length == 0) size.height = std::max(1, turned(used, format).height);
  Bitmap dots(size.width, size.height);
  for (const Band& band : bands) {
    if (format.landscape) {
      draw_turned(dots, band);
    } else {
      dots.draw(band.dots, band.left, band.top);
    }
  }
  return roll.sheet(dots, roll.is_tape() ? kTapeMargin : roll.label_margin(), kDpi, cut);
}

}  // namespace platen::brother_ql::reading
