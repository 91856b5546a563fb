#pragma once

#include <array>
#include <string_view>

#include "printers/stock.hpp"

namespace platen::brother_pj {

inline constexpr Resolution kLegacyDpi{360, 360};  // section 3.3
inline constexpr Dots kLegacyBufferWidth = 2880;   // section 5.9, ESC *

// Where Raster mode prints across paper of one width, in the head's dots.
struct PaperWidth {
  Dots raster_left;  // the printer centres raster_width
  Dots raster_width;
};

// A head and its print areas (section 3.1).
struct PrintHead {
  Resolution dpi;
  Dots dots;
  PaperWidth a4;
  PaperWidth letter;
  Dots legacy_left;  // that of A4, on any paper
  Dots top_margin;
  Dots unprinted_length;               // of a custom size, top and bottom together
  std::array<Dots, 3> standard_lines;  // A4, Letter and Legal
};

inline constexpr PrintHead kHead300{{300, 300}, 2592, {40, 2400}, {43, 2464},
                                    40,         30,   100,        {3300, 3200, 4100}};
inline constexpr PrintHead kHead203{{203, 200}, 1728, {40, 1600}, {48, 1632},
                                    27,         20,   67,         {2200, 2133, 2733}};

// A4, Letter and Legal in the order of PrintHead::standard_lines, then the roll.
std::array<Stock, 4> paper_stocks();

const PaperWidth& paper_width(const PrintHead& head, const Stock& stock);

// The lines of A4, Letter or Legal; nothing for other stock.
std::optional<Dots> standard_lines(const PrintHead& head, const Stock& stock);

// The area that both languages can print, in the head's dots and at kLegacyDpi.
Rect raster_area(const PrintHead& head, const Stock& stock);
Rect legacy_area(const PrintHead& head, const Stock& stock);

// How far legacy_area lies from the left edge of the line buffer.
Dots legacy_indent(const PrintHead& head, const Stock& stock);

}  // namespace platen::brother_pj
