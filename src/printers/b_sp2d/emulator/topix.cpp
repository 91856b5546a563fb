#include "printers/b_sp2d/emulator/topix.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace platen::b_sp2d::emulated {
namespace {

constexpr int kLargeBlockBytes = 64;

Byte take_byte(ByteView& data) {
  if (data.empty()) throw Error("the TOPIX data ends inside a row");
  const Byte byte = data[0];
  data = data.subspan(1);
  return byte;
}

// Reads a byte that flags which of eight blocks changed, then what it announces, depth first.
void apply_changes(ByteView& data, std::span<Byte> row, std::size_t first, int block_bytes) {
  const Byte changed = take_byte(data);
  for (int block = 0; block < 8; ++block) {
    if ((changed & (0x80 >> block)) == 0) continue;
    const std::size_t offset = first + static_cast<std::size_t>(block * block_bytes);
    if (offset >= row.size()) throw Error("the TOPIX data lies beyond the graphic's width");
    if (block_bytes == 1) {
      row[offset] ^= take_byte(data);
    } else {
      apply_changes(data, row, offset, block_bytes / 8);
    }
  }
}

}  // namespace

Bitmap decode_topix(ByteView data, int row_bytes, Dots most_rows) {
  if (data.empty()) throw Error("the TOPIX length must be at least 1");
  Bitmap dots(row_bytes * 8, most_rows);
  Dots y = 0;
  for (; !data.empty(); ++y) {
    if (y == most_rows) throw Error("the graphic has more than ", most_rows, " rows");
    if (y > 0) std::copy_n(dots.row(y - 1).begin(), row_bytes, dots.row(y).begin());
    apply_changes(data, dots.row(y), 0, kLargeBlockBytes);
  }
  dots.set_height(y);
  return dots;
}

}  // namespace platen::b_sp2d::emulated
