#pragma once

#include "printers/brother/commands.hpp"

namespace platen::brother_pj {

// ESC i a 0, which covers ESC/P Legacy and Raster. The QL's Raster mode, 1, is maintenance here.
Bytes select_printing_mode();

// ESC/P Legacy (section 5). Lengths are in 1/360 inch.
inline constexpr Byte kFullDensityImage = 73;  // the mode of ESC *
inline constexpr Dots kMoveAcrossUnit = 6;     // of ESC $
inline constexpr Dots kShortestLegacyPage = 240;
inline constexpr Dots kLongestLegacyPage = 22 * 360;
Bytes specify_page_length(Dots length);  // ESC + and ESC C: the nearest length that is no shorter
Bytes feed_forward(Dots distance);       // ESC J, as often as needed; `distance` is even

// Raster mode. Lengths are in the head's dots.
inline constexpr int kFlushNuls = 700;
inline constexpr Dots kShortestRasterPage = 200;
inline constexpr Dots kLongestRasterPage = 65535;
enum class PageEnd : Byte { fixed_page = 1, end_of_page = 2, end_of_page_and_retract = 3 };
Bytes set_two_ply(bool on);             // ESC ~ p
Bytes set_density(int level);           // ESC ~ d; from 0 to 10
Bytes set_page_end(PageEnd action);     // ESC ~ f
Bytes set_tear_line(bool on);           // ESC ~ -
Bytes set_print_width(Dots width);      // ESC ~ w
Bytes set_standard_height(Dots lines);  // ESC ~ h
Bytes set_custom_length(Dots lines);    // ESC ~ l
Bytes end_raster_page();                // ESC ~ FF

void append_raster_data(Bytes& to, Dots left, ByteView data);  // ESC ~ $ and ESC ~ *
void append_line_feeds(Bytes& to, Dots lines);                 // ESC ~ J, as often as needed

}  // namespace platen::brother_pj
