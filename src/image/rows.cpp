#include "image/rows.hpp"

#include <algorithm>

namespace platen {
namespace {

Byte luma(const Byte* rgb) {
  return static_cast<Byte>((77 * rgb[0] + 150 * rgb[1] + 29 * rgb[2] + 128) >> 8);
}

template <typename Grey>
void fill_row(std::span<Byte> to, Pixels pixels, Dots width, Grey grey_at) {
  if (pixels == Pixels::grey) {
    for (Dots x = 0; x < width; ++x) to[x] = grey_at(x);
  } else {
    for (Dots x = 0; x < width; ++x) to[x * 3] = to[x * 3 + 1] = to[x * 3 + 2] = grey_at(x);
  }
}

}  // namespace

void convert_row(ByteView from, Pixels from_pixels, std::span<Byte> to, Pixels to_pixels,
                 Dots width) {
  if (from_pixels == to_pixels) {
    std::copy(from.begin(), from.end(), to.begin());
  } else if (from_pixels == Pixels::bilevel) {
    fill_row(to, to_pixels, width,
             [from](Dots x) { return (from[x / 8] & (0x80 >> (x % 8))) != 0 ? kBlack : kWhite; });
  } else if (from_pixels == Pixels::grey) {
    fill_row(to, to_pixels, width, [from](Dots x) { return from[x]; });
  } else {
    fill_row(to, to_pixels, width, [from](Dots x) { return luma(&from[x * 3]); });
  }
}

ConvertedRows::ConvertedRows(RowSource& source, Pixels pixels)
    : source_(source),
      format_{source.format().size, source.format().dpi, pixels},
      row_(format_.row_bytes()) {}

ByteView ConvertedRows::next_row() {
  const Pixels given = source_.format().pixels;
  if (given == format_.pixels) return source_.next_row();
  convert_row(source_.next_row(), given, row_, format_.pixels, format_.size.width);
  return row_;
}

void RowWindow::advance() {
  if (rows_read_ == 0) {
    read_below();
    rows_[1] = rows_[2];
  }
  std::rotate(rows_.begin(), rows_.begin() + 1, rows_.end());
  read_below();
}

void RowWindow::read_below() {
  const ByteView row = rows_read_ < source_.format().size.height ? source_.next_row() : current();
  rows_[2].assign(row.begin(), row.end());
  ++rows_read_;
}

Bitmap read_bitmap(RowSource& bilevel) {
  const Size size = bilevel.format().size;
  Bitmap bitmap(size.width, size.height);
  const auto last_byte_mask = static_cast<Byte>(0xFF << (bitmap.row_bytes() * 8 - size.width));
  for (Dots y = 0; y < size.height; ++y) {
    const ByteView from = bilevel.next_row();
    const std::span<Byte> to = bitmap.row(y);
    std::copy_n(from.begin(), to.size(), to.begin());
    to.back() = from[to.size() - 1] & last_byte_mask;
  }
  return bitmap;
}

}  // namespace platen
