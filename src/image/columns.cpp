#include "image/columns.hpp"

#include <array>

#include "image/words.hpp"

namespace platen {
namespace {

constexpr Dots kTileWidth = 8 * kWordBytes;

// Eight rows of 64 dots: eight squares of 8 x 8 dots, side by side.
using Tile = std::array<Word, 8>;

template <int distance>
void swap_blocks(Tile& tile, Byte right_blocks) {
  for (int y = 0; y < 8; ++y) {
    if ((y & distance) != 0) continue;
    const Word moved = (tile[y] ^ (tile[y + distance] >> distance)) & in_every_byte(right_blocks);
    tile[y] ^= moved;
    tile[y + distance] ^= moved << distance;
  }
}

void transpose_squares(Tile& tile) {
  swap_blocks<4>(tile, 0x0F);
  swap_blocks<2>(tile, 0x33);
  swap_blocks<1>(tile, 0x55);
}

// Writes one byte of each of 64 columns, which are blank so far.
void write_tile(const Byte* rows, std::size_t row_bytes, Byte* columns, std::size_t column_bytes) {
  Tile tile;
  Word ink = 0;
  for (std::size_t y = 0; y < 8; ++y) {
    tile[y] = load_word(rows + y * row_bytes);
    ink |= tile[y];
  }
  if (ink == 0) return;
  transpose_squares(tile);
  while (ink != 0) {
    const int square = zero_bytes_at_start(ink);
    ink = without_byte(ink, square);
    for (std::size_t x = 0; x < 8; ++x) {
      columns[(square * 8 + x) * column_bytes] = static_cast<Byte>(tile[x] >> (8 * square));
    }
  }
}

}  // namespace

Dots next_inked_row(const Bitmap& bitmap, Dots top) {
  if (top >= bitmap.height()) return bitmap.height();
  const ByteView rest = bitmap.bytes().subspan(static_cast<std::size_t>(top) * bitmap.row_bytes());
  const std::size_t blank = leading_zeros(rest);
  return blank == rest.size() ? bitmap.height()
                              : top + static_cast<Dots>(blank / bitmap.row_bytes());
}

Bytes to_columns(const Bitmap& bitmap, Rect band) {
  const Dots width = (band.width + kTileWidth - 1) / kTileWidth * kTileWidth;
  const bool in_place = band.left >= 0 && band.left % 8 == 0 && band.top >= 0 &&
                        band.left + width <= bitmap.width() && band.bottom() <= bitmap.height();
  const Bitmap copy =
      in_place ? Bitmap() : bitmap.cropped({band.left, band.top, width, band.height});
  const ByteView rows =
      in_place ? bitmap.bytes().subspan(static_cast<std::size_t>(band.top) * bitmap.row_bytes() +
                                        band.left / 8)
               : copy.bytes();
  const std::size_t row_bytes = (in_place ? bitmap : copy).row_bytes();
  const std::size_t column_bytes = band.height / 8;
  Bytes columns(width * column_bytes);
  for (std::size_t layer = 0; layer < column_bytes; ++layer) {
    for (Dots x = 0; x < width; x += kTileWidth) {
      write_tile(&rows[layer * 8 * row_bytes + x / 8], row_bytes,
                 &columns[x * column_bytes + layer], column_bytes);
    }
  }
  columns.resize(band.width * column_bytes);
  return columns;
}

}  // namespace platen
