#pragma once

#include "emulation/emulator.hpp"

namespace platen::test {

// hex("1B 40")
Bytes hex(std::string_view digits);
Bytes bytes_of(std::string_view text);

// How often `part` occurs in `bytes`.
int occurrences(ByteView bytes, ByteView part);
inline bool contains(ByteView bytes, ByteView part) { return occurrences(bytes, part) > 0; }

// One string a row, '#' for black.
Bitmap bitmap_of(const std::vector<std::string_view>& rows);

// Seeded noise with blank, solid and repeated stretches, which encoders treat specially.
Bitmap random_bitmap(Size size, unsigned seed);

// A line one dot thick along every edge.
Bitmap frame(Size size);

// A page on the stock that `page_size` names (empty for the default) with `dots` in its top left
// corner, as made from a 1-bit source at `bilevel_dpi` or else from a grey one.
Page page_of(const Model& model, const Settings& settings, std::string_view page_size,
             const Bitmap& dots, std::optional<Resolution> bilevel_dpi = std::nullopt);

// The whole stream for a job.
Bytes encode(const Model& model, const Settings& settings, const std::vector<Page>& pages,
             int copies = 1);

// The printable part of a black-and-white sheet.
Bitmap printed_dots(const Sheet& sheet);

}  // namespace platen::test
