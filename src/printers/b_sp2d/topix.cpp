#include "printers/b_sp2d/topix.hpp"

#include <algorithm>
#include <array>
#include <cstring>

namespace platen::b_sp2d {
namespace {

// A row is a tree of blocks with eight branches a level. The head fits in one large block.
constexpr int kBranches = 8;
constexpr Byte kFirstLargeBlock = 0x80;
constexpr Byte kSameAsRowAbove = 0x00;

using MediumBlock = std::uint64_t;
using LargeBlock = std::array<MediumBlock, kBranches>;

constexpr Byte branch_flag(int branch) { return static_cast<Byte>(0x80 >> branch); }

void append_medium_block(Bytes& out, MediumBlock difference) {
  std::array<Byte, kBranches> bytes{};
  std::memcpy(bytes.data(), &difference, bytes.size());
  const std::size_t flags = out.size();
  out.push_back(0);
  for (int branch = 0; branch < kBranches; ++branch) {
    if (bytes[branch] == 0) continue;
    out[flags] |= branch_flag(branch);
    out.push_back(bytes[branch]);
  }
}

void append_row(Bytes& out, const LargeBlock& row, const LargeBlock& above) {
  if (row == above) {
    out.push_back(kSameAsRowAbove);
    return;
  }
  out.push_back(kFirstLargeBlock);
  const std::size_t flags = out.size();
  out.push_back(0);
  for (int branch = 0; branch < kBranches; ++branch) {
    if (row[branch] == above[branch]) continue;
    out[flags] |= branch_flag(branch);
    append_medium_block(out, row[branch] ^ above[branch]);
  }
}

}  // namespace

Bytes compress_topix(const Bitmap& bitmap, Rect area) {
  const std::size_t row_bytes = std::min<std::size_t>((area.width + 7) / 8, sizeof(LargeBlock));
  Bytes out;
  LargeBlock above{};
  LargeBlock row{};
  for (Dots y = area.top; y < area.bottom(); ++y) {
    std::memcpy(row.data(), &bitmap.row(y)[area.left / 8], row_bytes);
    append_row(out, row, above);
    above = row;
  }
  return out;
}

}  // namespace platen::b_sp2d
