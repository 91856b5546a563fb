#include "printers/pp7mx/commands.hpp"

#include <algorithm>

#include "base/text.hpp"

// No parameter here can spell a real-time command: wherever one may be DLE, the next byte is the
// start of a command or the high byte of a position or width, which is at most 2.
namespace platen::pp7mx {
namespace {

constexpr Byte kEsc = 0x1B;
constexpr Byte kGs = 0x1D;

}  // namespace

void select_printer(Bytes& out) { append(out, {kEsc, '=', 1}); }

void initialize(Bytes& out) { append(out, {kEsc, '@'}); }

void set_motion_unit_to_one_dot(Bytes& out) { append(out, {kGs, 'P', kDpi, kDpi}); }

void set_black_mark(Bytes& out, const MarkGeometry& marks) {
  constexpr Byte set_parameters = 49;
  constexpr std::size_t full_field = 6;
  std::string fields;
  for (const int value :
       {marks.detect ? 1 : 0, marks.pitch, marks.mark_height, marks.mark_to_print,
        marks.mark_to_cut, marks.print_length, marks.left_margin, marks.print_width}) {
    const std::string digits = concat(value);
    fields += digits;
    if (digits.size() < full_field) fields += ';';
  }
  const int size = 1 + static_cast<int>(fields.size());
  append(out, {kGs, '(', 'E', low_byte(size), high_byte(size), set_parameters});
  append(out, fields);
}

void move_to_column(Bytes& out, Dots column) {
  append(out, {kEsc, '$', low_byte(column), high_byte(column)});
}

void add_bit_image(Bytes& out, ByteView columns) {
  constexpr Byte double_density_24_dots = 33;
  const int count = static_cast<int>(columns.size()) / kColumnBytes;
  append(out, {kEsc, '*', double_density_24_dots, low_byte(count), high_byte(count)});
  append(out, columns);
}

void print_raster_strip(Bytes& out, ByteView rows) {
  const int row_bytes = static_cast<int>(rows.size()) / kBandRows;
  append(out, {kGs, 'v', '0', 0, low_byte(row_bytes), 0, kBandRows, 0});
  append(out, rows);
}

void print_and_feed(Bytes& out, Dots rows) {
  constexpr Dots longest_feed = 255;
  for (; rows > 0; rows -= longest_feed) {
    append(out, {kEsc, 'J', low_byte(std::min(rows, longest_feed))});
  }
}

void end_uncut_page(Bytes& out) { append(out, {kEsc, 'd', 0}); }

void feed_to_blade_and_cut(Bytes& out, CutStyle style) {
  append(out, {kGs, 'V', static_cast<Byte>(style), 0});
}

void pulse_drawer(Bytes& out, DrawerPin pin) {
  constexpr Byte on_100_ms = 50;
  constexpr Byte off_500_ms = 250;
  append(out, {kEsc, 'p', static_cast<Byte>(pin), on_100_ms, off_500_ms});
}

}  // namespace platen::pp7mx
