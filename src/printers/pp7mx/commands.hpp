#pragma once

#include "base/bytes.hpp"
#include "base/units.hpp"

// The PP7MX's commands. Numbers in parentheses are those of the manual's chapter 1. Each function
// adds whole commands to `out`.
namespace platen::pp7mx {

inline constexpr int kDpi = 203;
inline constexpr Dots kBandRows = 24;
inline constexpr int kColumnBytes = kBandRows / 8;

enum class CutStyle : Byte { full = 65, partial = 66 };
enum class DrawerPin : Byte { two = 0, five = 1 };

// D1 to D8 of GS ( E. The manual names no unit; we take dots.
struct MarkGeometry {
  bool detect = false;
  Dots pitch = 0;
  Dots mark_height = 0;
  Dots mark_to_print = 0;
  Dots mark_to_cut = 0;
  Dots print_length = 0;
  Dots left_margin = 0;
  Dots print_width = 0;
  bool operator==(const MarkGeometry&) const = default;
};

void select_printer(Bytes& out);                             // ESC = (16)
void initialize(Bytes& out);                                 // ESC @ (17)
void set_motion_unit_to_one_dot(Bytes& out);                 // GS P (42)
void set_black_mark(Bytes& out, const MarkGeometry& marks);  // GS ( E (51)

void move_to_column(Bytes& out, Dots column);        // ESC $ (11)
void add_bit_image(Bytes& out, ByteView columns);    // ESC * 33 (12)
void print_raster_strip(Bytes& out, ByteView rows);  // GS v 0 (48), exactly kBandRows rows
void print_and_feed(Bytes& out, Dots rows);          // ESC J (19), as often as needed

// ESC d 0 (28) moves nothing. It tells Platen's parser where an uncut page ends.
void end_uncut_page(Bytes& out);
void feed_to_blade_and_cut(Bytes& out, CutStyle style);  // GS V, function B (43)
void pulse_drawer(Bytes& out, DrawerPin pin);            // ESC p (31)

}  // namespace platen::pp7mx
