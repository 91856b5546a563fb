#include "printers/b_sp2d/topix.hpp"

#include <algorithm>
#include <array>

#include "image/words.hpp"

namespace platen::b_sp2d {
namespace {

// A row is a tree of blocks with eight branches a level. The head fits in one large block, and a
// medium block is a word.
constexpr int kBranches = 8;
constexpr int kLargeBlockBytes = kBranches * kWordBytes;
constexpr int kLongestRow = 2 + kBranches + kLargeBlockBytes;
constexpr Byte kFirstLargeBlock = 0x80;
constexpr Byte kSameAsRowAbove = 0x00;
constexpr std::array<Byte, kLargeBlockBytes> kWhiteRow{};

constexpr int branch_flag(int branch) { return 0x80 >> branch; }

// These return the end of what they wrote.
Byte* write_medium_block(Byte* out, Word difference) {
  Byte* const flags = out++;
  int changed = 0;
  while (difference != 0) {
    const int branch = zero_bytes_at_start(difference);
    changed |= branch_flag(branch);
    *out++ = static_cast<Byte>(difference >> (8 * branch));
    difference = without_byte(difference, branch);
  }
  *flags = low_byte(changed);
  return out;
}

Byte* write_row(Byte* out, ByteView row, ByteView above) {
  if (same_bytes(row, above)) {
    *out++ = kSameAsRowAbove;
    return out;
  }
  *out++ = kFirstLargeBlock;
  Byte* const flags = out++;
  int changed = 0;
  for (int branch = 0; branch * kWordBytes < static_cast<int>(row.size()); ++branch) {
    const Word difference =
        padded_word(row, branch * kWordBytes) ^ padded_word(above, branch * kWordBytes);
    if (difference == 0) continue;
    changed |= branch_flag(branch);
    out = write_medium_block(out, difference);
  }
  *flags = low_byte(changed);
  return out;
}

}  // namespace

Bytes compress_topix(const Bitmap& bitmap, Rect area) {
  const std::size_t row_bytes = std::min((area.width + 7) / 8, kLargeBlockBytes);
  Bytes out(static_cast<std::size_t>(area.height) * kLongestRow);
  Byte* end = out.data();
  ByteView above = ByteView(kWhiteRow).first(row_bytes);
  for (Dots y = area.top; y < area.bottom(); ++y) {
    const ByteView row = bitmap.row(y).subspan(area.left / 8, row_bytes);
    end = write_row(end, row, above);
    above = row;
  }
  out.resize(end - out.data());
  return out;
}

}  // namespace platen::b_sp2d
