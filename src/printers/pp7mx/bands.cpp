#include "printers/pp7mx/bands.hpp"

#include <algorithm>

#include "image/columns.hpp"
#include "image/words.hpp"
#include "printers/pp7mx/commands.hpp"

namespace platen::pp7mx {
namespace {

constexpr Byte kDle = 0x10;
constexpr Byte kEot = 0x04;
constexpr Byte kEnq = 0x05;
constexpr Byte kDc4 = 0x14;
// DLE is one lone dot. Blackening its neighbour loses no ink and makes no new DLE.
constexpr Byte kDefusedDle = kDle | kDle >> 1;

// Skipping costs an ESC $ and an ESC * header, nine bytes: as much as three blank columns.
constexpr Dots kWidestGapSent = 3;

// The printer obeys these even inside image data (5, 6). DLE ENQ is named only under ESC = (16).
bool is_real_time(Byte first, Byte second) {
  return first == kDle && (second == kEot || second == kDc4 || second == kEnq);
}

// The first DLE at or after `from` that starts one, or else the size.
std::size_t find_real_time(ByteView data, std::size_t from) {
  const std::string_view text = as_text(data);
  for (std::size_t at = text.find(kDle, from); at != std::string_view::npos && at + 1 < data.size();
       at = text.find(kDle, at + 1)) {
    if (is_real_time(data[at], data[at + 1])) return at;
  }
  return data.size();
}

void defuse(std::span<Byte> data) {
  for (std::size_t at = find_real_time(data, 0); at < data.size();
       at = find_real_time(data, at + 1)) {
    data[at] = kDefusedDle;
  }
}

// The first row of each band. A thermal head moves the paper as it prints, so bands must not
// overlap or hang over the page's end: the last ones move up into blank rows. Only a page with
// too few of those keeps a last band that hangs over.
std::vector<Dots> band_tops(const Bitmap& dots) {
  std::vector<Dots> tops;
  for (Dots y = next_inked_row(dots, 0); y < dots.height();
       y = next_inked_row(dots, y + kBandRows)) {
    tops.push_back(y);
  }
  if (static_cast<Dots>(tops.size()) * kBandRows > dots.height()) return tops;
  Dots limit = dots.height();
  for (std::size_t band = tops.size(); band-- > 0;) {
    limit = std::min(tops[band], limit - kBandRows);
    tops[band] = limit;
  }
  return tops;
}

// Where the first gap worth skipping starts, after the inked column `begin`. The farthest column
// that would bridge a gap is tried first, so most columns are never looked at.
Dots next_gap(ByteView columns, Dots begin, Dots width) {
  Dots end = begin + 1;
  for (Dots x = std::min(end + kWidestGapSent, width - 1); x >= end;) {
    const Byte* column = &columns[x * kColumnBytes];
    if ((column[0] | column[1] | column[2]) == 0) {
      --x;
    } else {
      end = x + 1;
      x = std::min(end + kWidestGapSent, width - 1);
    }
  }
  return end;
}

// Ends `image` between the first two columns that would spell a real-time command, and defuses
// those that lie inside a column.
ByteView safe_start(std::span<Byte> image) {
  for (std::size_t at = find_real_time(image, 0); at < image.size();
       at = find_real_time(image, at + 1)) {
    if ((at + 1) % kColumnBytes == 0) return image.first(at + 1);
    image[at] = kDefusedDle;
  }
  return image;
}

void add_bit_images(Bytes& out, const Bitmap& dots, Dots top) {
  Bytes columns = to_columns(dots, {0, top, dots.width(), kBandRows});
  Dots position = 0;
  while (true) {
    const std::size_t blank = leading_zeros(ByteView(columns).subspan(position * kColumnBytes));
    const Dots begin = position + static_cast<Dots>(blank) / kColumnBytes;
    if (begin == dots.width()) return;
    const Dots end = next_gap(columns, begin, dots.width());
    const ByteView image =
        safe_start(std::span(columns).subspan(begin * kColumnBytes, (end - begin) * kColumnBytes));
    if (begin != position) move_to_column(out, begin);
    add_bit_image(out, image);
    position = begin + static_cast<Dots>(image.size()) / kColumnBytes;
  }
}

// The manual does not say that ESC $ moves a strip, so only its right side is cropped.
void print_strip(Bytes& out, const Bitmap& dots, Dots top) {
  const int row_bytes = (dots.ink_bounds(top, kBandRows).right() + 7) / 8;
  const Bitmap strip = dots.cropped({0, top, row_bytes * 8, kBandRows});
  Bytes rows(strip.bytes().begin(), strip.bytes().end());
  defuse(rows);
  print_raster_strip(out, rows);
}

}  // namespace

Dots rows_in_whole_bands(const Bitmap& dots) {
  // No band can hang over a blank end.
  const Dots last_band = dots.height() - kBandRows;
  if (last_band >= 0 && next_inked_row(dots, last_band) == dots.height()) return dots.height();
  const std::vector<Dots> tops = band_tops(dots);
  return tops.empty() || tops.back() + kBandRows <= dots.height() ? dots.height() : tops.back();
}

Bytes encode_bands(const Bitmap& dots, ImageCommand command) {
  const std::vector<Dots> tops = band_tops(dots);
  Bytes out;
  out.reserve(tops.size() * kBandRows * dots.row_bytes());
  Dots fed = 0;
  Dots end = dots.height();
  for (const Dots top : tops) {
    print_and_feed(out, top - fed);
    if (command == ImageCommand::raster) {
      print_strip(out, dots, top);
      fed = top + kBandRows;
    } else {
      add_bit_images(out, dots, top);
      fed = top;
    }
    end = std::max(end, top + kBandRows);
  }
  print_and_feed(out, end - fed);
  return out;
}

}  // namespace platen::pp7mx
