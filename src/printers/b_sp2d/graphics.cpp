#include "printers/b_sp2d/graphics.hpp"

#include <algorithm>

#include "printers/b_sp2d/commands.hpp"
#include "printers/b_sp2d/topix.hpp"

namespace platen::b_sp2d {
namespace {

// A new graphic costs 32 bytes. Blank rows cost a byte each, and the first of them at least four.
constexpr Dots kBlankRowsWorthSkipping = 29;

// The first stretch of ink in rows `top` to `end` that makes one graphic, in whole bytes; empty if
// the rows are blank.
Rect next_strip(const Bitmap& dots, Dots top, Dots end) {
  while (top < end && is_blank(dots.row(top))) ++top;
  end = std::min(end, top + kMaxGraphicRows);
  ByteRange columns{dots.row_bytes(), 0};
  Dots bottom = top;
  for (Dots y = top; y < end && y - bottom < kBlankRowsWorthSkipping; ++y) {
    const ByteRange ink = inked_bytes(dots.row(y));
    if (ink.empty()) continue;
    columns = {std::min(columns.begin, ink.begin), std::max(columns.end, ink.end)};
    bottom = y + 1;
  }
  return {columns.begin * 8, top, (columns.end - columns.begin) * 8, bottom - top};
}

// Dithered pictures grow under TOPIX, so they go uncompressed.
Bytes draw_strip(const Bitmap& dots, Rect strip, Dots origin) {
  const Rect target{strip.left, strip.top - origin, strip.width, strip.height};
  const Bytes compressed = compress_topix(dots, strip);
  if (static_cast<int>(compressed.size()) < strip.width / 8 * strip.height) {
    return draw_topix_graphic(target, compressed);
  }
  return draw_plain_graphic(target, dots.cropped(strip).bytes());
}

}  // namespace

Bytes draw_rows(const Bitmap& dots, Dots top, Dots count) {
  const Dots end = top + count;
  Bytes commands;
  for (Rect strip = next_strip(dots, top, end); !strip.empty();
       strip = next_strip(dots, strip.bottom(), end)) {
    append(commands, draw_strip(dots, strip, top));
  }
  return commands;
}

}  // namespace platen::b_sp2d
