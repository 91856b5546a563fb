#include "image/columns.hpp"

#include <algorithm>

namespace platen {
namespace {

// Transposes an 8 x 8 bit matrix whose top row is the most significant byte.
std::uint64_t transpose(std::uint64_t matrix) {
  const auto swap_blocks = [&matrix](int distance, std::uint64_t mask) {
    const std::uint64_t moved = (matrix ^ (matrix >> distance)) & mask;
    matrix ^= moved ^ (moved << distance);
  };
  swap_blocks(7, 0x00AA00AA00AA00AA);
  swap_blocks(14, 0x0000CCCC0000CCCC);
  swap_blocks(28, 0x00000000F0F0F0F0);
  return matrix;
}

}  // namespace

Bytes to_columns(const Bitmap& bitmap, Rect band) {
  const Bitmap rows = bitmap.cropped(band);
  const int stride = rows.row_bytes();
  const int column_bytes = band.height / 8;
  Bytes columns(static_cast<std::size_t>(stride) * 8 * column_bytes);
  for (int layer = 0; layer < column_bytes; ++layer) {
    const Byte* source = rows.row(layer * 8).data();
    for (int block = 0; block < stride; ++block) {
      std::uint64_t matrix = 0;
      for (int y = 0; y < 8; ++y) matrix = matrix << 8 | source[y * stride + block];
      if (matrix == 0) continue;
      matrix = transpose(matrix);
      Byte* target = &columns[block * 8 * column_bytes + layer];
      for (int x = 0; x < 8; ++x)
        target[x * column_bytes] = static_cast<Byte>(matrix >> (56 - 8 * x));
    }
  }
  columns.resize(static_cast<std::size_t>(band.width) * column_bytes);
  return columns;
}

}  // namespace platen
