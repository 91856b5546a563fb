#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace platen {

struct HuffmanCode {
  std::uint32_t bits = 0;  // the first is the lowest
  std::uint32_t length = 0;
};

// The canonical codes (RFC 1951 3.2.2) of at most `longest` bits for symbols that occur `counts`
// times. At least two symbols get one, since decoders may refuse a set that is not complete.
std::vector<HuffmanCode> huffman_codes(std::span<const std::uint32_t> counts, int longest);

}  // namespace platen
