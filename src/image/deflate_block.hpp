#pragma once

#include "base/bytes.hpp"

namespace platen {

inline constexpr std::size_t kShortestMatch = 3;
inline constexpr std::size_t kLongestMatch = 258;
inline constexpr std::size_t kFarthestMatch = 32768;

// Bytes that go as they are, then `length` bytes that repeat those `distance` before.
struct Phrase {
  std::uint32_t literals = 0;
  std::uint32_t length = 0;  // 0, or at least kShortestMatch; may take several matches
  std::uint32_t distance = 0;
};

enum class BlockEnd {
  open,  // on a byte boundary, where any other block may follow
  last,
};

// Appends `bytes`, which `phrases` cover, as a block with Huffman codes of its own (RFC
// 1951 3.2.7).
void append_deflate_block(Bytes& to, ByteView bytes, std::span<const Phrase> phrases, BlockEnd end);

}  // namespace platen
