#pragma once

#include "image/deflate_block.hpp"

namespace platen {

inline constexpr Byte kZlibHeader[] = {0x78, 0x5E};

// Deflates the rows of an image. It knows where their repeats are, so it passes over them a word at
// a time where a general library works on each byte: see docs/performance.md.
class RowDeflater {
 public:
  enum class Content { dots, filtered_tones };

  explicit RowDeflater(Content content) : content_(content) {}

  // Appends one block, which refers to nothing before it.
  void deflate(Bytes& to, ByteView rows, std::size_t row_bytes, BlockEnd end);

 private:
  Content content_;
  std::vector<Phrase> phrases_;
};

// The Adler-32 `checksum`, carried on over `rows`.
std::uint32_t adler_of_rows(std::uint32_t checksum, ByteView rows, std::size_t row_bytes);

// Four bytes, the highest first, as in zlib streams and PNGs.
void append_big_endian(Bytes& to, std::size_t number);

// Rows of dots, deflated and framed as in RFC 1950.
Bytes zlib_stream(ByteView rows, std::size_t row_bytes);

}  // namespace platen
