#pragma once

#include "image/deflate_block.hpp"

namespace platen {

inline constexpr Byte kZlibHeader[] = {0x78, 0x5E};

// Deflates the rows of an image. It knows where their repeats are, so it passes over them a word at
// a time where a general library works on each byte: see docs/performance.md.
class RowDeflater {
 public:
  // A run of one byte is taken from 4 bytes on, and any other repeat from `shortest_far_match`:
  // in continuous tones a short one costs more than its literals.
  explicit RowDeflater(std::size_t shortest_far_match);

  // Appends one block, which refers to nothing before it.
  void deflate(Bytes& to, ByteView rows, std::size_t row_bytes, BlockEnd end);

 private:
  void find_phrases(ByteView rows, std::size_t row_bytes);

  std::size_t shortest_far_match_;
  std::vector<std::uint16_t> last_seen_;  // by hash, modulo 2^16
  std::vector<Phrase> phrases_;
};

// The Adler-32 `checksum`, carried on over `rows`.
std::uint32_t adler_of_rows(std::uint32_t checksum, ByteView rows, std::size_t row_bytes);

// Four bytes, the highest first, as in zlib streams and PNGs.
void append_big_endian(Bytes& to, std::size_t number);

// Rows of dots, deflated and framed as in RFC 1950.
Bytes zlib_stream(ByteView rows, std::size_t row_bytes);

}  // namespace platen
