#include "printers/brother_pj/pages.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "image/columns.hpp"
#include "printers/brother/bands.hpp"
#include "printers/brother_pj/commands.hpp"

namespace platen::brother_pj {
namespace {

// Starting another piece of a raster line costs this many bytes.
constexpr int kPieceCost = 10;

void append_raster_line(Bytes& to, ByteView row, ByteRange ink) {
  int begin = ink.begin;
  int end = begin + 1;
  for (int at = end; at < ink.end; ++at) {
    if (row[at] == 0) continue;
    if (at - end > kPieceCost) {
      append_raster_data(to, begin * 8, row.subspan(begin, end - begin));
      begin = at;
    }
    end = at + 1;
  }
  append_raster_data(to, begin * 8, row.subspan(begin, end - begin));
}

void append_raster_lines(Bytes& to, const Bitmap& dots) {
  std::optional<Dots> last_line;
  for (Dots y = 0; y < dots.height(); ++y) {
    const ByteRange ink = inked_bytes(dots.row(y));
    if (ink.empty()) continue;
    append_line_feeds(to, y - last_line.value_or(0));
    append_raster_line(to, dots.row(y), ink);
    last_line = y;
  }
  // The printer is not known to feed a page without data.
  if (!last_line) append_raster_data(to, 0, Bytes{0});
  append_line_feeds(to, 1);
}

}  // namespace

Bytes legacy_page(const PrintHead& head, const Page& page) {
  const Dots length = page.dots.height();
  if (length > kLongestLegacyPage) {
    throw Error("The page is too long for ESC/P, which takes 22 inches; use CommandSet=Raster");
  }
  const Dots indent = legacy_indent(head, page.layout.stock);
  const Bitmap buffer = page.dots.cropped({-indent, 0, kLegacyBufferWidth, length});
  Bytes commands = specify_page_length(std::max(length, kShortestLegacyPage));
  Dots band_top = 0;
  // Six dots are exactly five at 300 dpi, so on this grid the bands meet after rescaling too.
  for (const Rect& image : brother::cover_with_images(buffer, kMoveAcrossUnit)) {
    append(commands, feed_forward(image.top - band_top));
    band_top = image.top;
    append(commands, brother::move_across(image.left / kMoveAcrossUnit));
    append(commands, brother::select_bit_image(kFullDensityImage, to_columns(buffer, image)));
  }
  append(commands, brother::form_feed());
  return commands;
}

Bytes raster_page(const PrintHead& head, const Page& page) {
  const Dots lines = std::max(page.dots.height(), kShortestRasterPage);
  if (lines > kLongestRasterPage) {
    throw Error("The page is too long: a PocketJet prints at most ", kLongestRasterPage, " lines");
  }
  const Stock& stock = page.layout.stock;
  Bytes commands = set_print_width(paper_width(head, stock).raster_width);
  append(commands, lines == standard_lines(head, stock) ? set_standard_height(lines)
                                                        : set_custom_length(lines));
  append_raster_lines(commands, page.dots);
  append(commands, end_raster_page());
  return commands;
}

}  // namespace platen::brother_pj
