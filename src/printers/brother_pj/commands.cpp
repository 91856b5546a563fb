#include "printers/brother_pj/commands.hpp"

#include <algorithm>

namespace platen::brother_pj {
namespace {

using brother::kEsc;

constexpr int kLargestByte = 255;
constexpr int kMostPageLines = 127;  // ESC C's range in Epson's ESC/P; Brother gives none

Bytes raster_byte(Byte letter, int value) { return {kEsc, '~', letter, low_byte(value)}; }
Bytes raster_word(Byte letter, int value) {
  return {kEsc, '~', letter, low_byte(value), high_byte(value)};
}

}  // namespace

Bytes select_printing_mode() { return {kEsc, 'i', 'a', 0}; }

Bytes specify_page_length(Dots length) {
  const auto lines_of = [length](Dots spacing) { return (length + spacing - 1) / spacing; };
  Dots best = kLargestByte;
  for (Dots spacing = best; spacing > 0 && lines_of(spacing) <= kMostPageLines; --spacing) {
    if (spacing * lines_of(spacing) < best * lines_of(best)) best = spacing;
  }
  return {kEsc, '+', low_byte(best), kEsc, 'C', low_byte(lines_of(best))};
}

Bytes feed_forward(Dots distance) {
  Bytes commands;
  for (int units = distance / 2; units > 0; units -= kLargestByte) {
    append(commands, {kEsc, 'J', low_byte(std::min(units, kLargestByte))});
  }
  return commands;
}

Bytes set_two_ply(bool on) { return raster_word('p', on ? 1 : 0); }
// Brother gives 128 for level 5; even steps of 24 spread the other levels over the byte.
Bytes set_density(int level) { return raster_word('d', 128 + 24 * (level - 5)); }
Bytes set_page_end(PageEnd action) { return raster_byte('f', static_cast<int>(action)); }
Bytes set_tear_line(bool on) { return raster_byte('-', on ? 1 : 0); }
Bytes set_print_width(Dots width) { return raster_word('w', width / 8); }
Bytes set_standard_height(Dots lines) { return raster_word('h', lines); }
Bytes set_custom_length(Dots lines) { return raster_word('l', lines); }
Bytes end_raster_page() { return {kEsc, '~', 0x0C}; }

void append_raster_data(Bytes& to, Dots left, ByteView data) {
  const int size = static_cast<int>(data.size());
  append(to, {kEsc, '~', '$', low_byte(left), high_byte(left)});
  append(to, {kEsc, '~', '*', low_byte(size), high_byte(size)});
  append(to, data);
}

void append_line_feeds(Bytes& to, Dots lines) {
  for (; lines > 0; lines -= kLargestByte) {
    append(to, {kEsc, '~', 'J', low_byte(std::min(lines, kLargestByte))});
  }
}

}  // namespace platen::brother_pj
