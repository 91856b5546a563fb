#include "image/row_deflater.hpp"

#include <zlib.h>

#include <algorithm>
#include <bit>
#include <cstring>

namespace platen {
namespace {

using Word = std::uint64_t;
using Key = std::uint32_t;

constexpr int kHashBits = 13;
// After so many misses in a row the search takes longer steps, and so hurries through noise.
constexpr std::size_t kMissesPerStep = 16;
constexpr std::size_t kLongestStep = 32;

// The first byte is the lowest.
template <typename Number>
Number load(const Byte* bytes) {
  Number number = 0;
  if constexpr (std::endian::native == std::endian::little) {
    std::memcpy(&number, bytes, sizeof number);
  } else {
    std::reverse_copy(bytes, bytes + sizeof number, reinterpret_cast<Byte*>(&number));
  }
  return number;
}

std::size_t hash(Word word) { return word * 0x9E3779B97F4A7C15 >> (64 - kHashBits); }

// How many bytes from `start` equal those `distance` before.
std::size_t repeated_bytes(const Byte* start, const Byte* end, std::size_t distance) {
  const Byte* at = start;
  for (; at + sizeof(Word) <= end; at += sizeof(Word)) {
    const Word difference = load<Word>(at) ^ load<Word>(at - distance);
    if (difference != 0) return at - start + std::countr_zero(difference) / 8;
  }
  while (at < end && *at == *(at - distance)) ++at;
  return at - start;
}

}  // namespace

RowDeflater::RowDeflater(std::size_t shortest_far_match)
    : shortest_far_match_(shortest_far_match) {}

void RowDeflater::deflate(Bytes& to, ByteView rows, std::size_t row_bytes, BlockEnd end) {
  find_phrases(rows, row_bytes);
  append_deflate_block(to, rows, phrases_, end);
}

void RowDeflater::find_phrases(ByteView rows, std::size_t row_bytes) {
  phrases_.clear();
  last_seen_.assign(1 << kHashBits, 0);
  std::uint16_t* const last_seen = last_seen_.data();
  const Byte* const bytes = rows.data();
  const std::size_t shortest_far = shortest_far_match_;
  const Word hashed = ~Word{0} >> 8 * (sizeof(Word) - std::min(shortest_far, sizeof(Word)));
  std::size_t covered = 0;
  std::size_t misses = 0;
  for (std::size_t at = 1; at + sizeof(Word) <= rows.size();) {
    const Word word = load<Word>(bytes + at);
    std::size_t length = 0;
    std::size_t distance = 0;
    const auto consider = [&](std::size_t back, std::size_t shortest, std::size_t longest) {
      if (shortest > longest || load<Key>(bytes + at - back) != static_cast<Key>(word)) return;
      const std::size_t found = repeated_bytes(bytes + at, bytes + at + longest, back);
      if (found < shortest) return;
      length = found;
      distance = back;
    };
    const std::size_t reach = std::min(at, kFarthestMatch);
    std::uint16_t& seen = last_seen[hash(word & hashed)];
    const std::size_t far = static_cast<std::uint16_t>(at - seen);
    seen = static_cast<std::uint16_t>(at);
    // Far matches pay for their distance each time, so they stop to see whether a run has begun.
    const std::size_t longest_far = std::min(rows.size() - at, kLongestMatch);
    consider(1, sizeof(Key), rows.size() - at);
    if (row_bytes <= reach) consider(row_bytes, length + shortest_far, longest_far);
    if (far > 1 && far <= reach) consider(far, length + shortest_far, longest_far);
    if (length == 0) {
      at += std::min(1 + misses++ / kMissesPerStep, kLongestStep);
      continue;
    }
    for (; at > std::max(covered, distance) && bytes[at - 1] == bytes[at - 1 - distance]; --at) {
      ++length;
    }
    phrases_.push_back({static_cast<std::uint32_t>(at - covered),
                        static_cast<std::uint32_t>(length), static_cast<std::uint32_t>(distance)});
    covered = at += length;
    misses = 0;
  }
  phrases_.push_back({static_cast<std::uint32_t>(rows.size() - covered)});
}

std::uint32_t adler_of_rows(std::uint32_t checksum, ByteView rows, std::size_t row_bytes) {
  uLong total = checksum;
  uLong of_row = 0;
  for (std::size_t at = 0; at < rows.size(); at += row_bytes) {
    if (at == 0 || std::memcmp(&rows[at], &rows[at - row_bytes], row_bytes) != 0) {
      of_row = adler32(1, &rows[at], static_cast<uInt>(row_bytes));
    }
    total = adler32_combine(total, of_row, static_cast<z_off_t>(row_bytes));
  }
  return static_cast<std::uint32_t>(total);
}

void append_big_endian(Bytes& to, std::size_t number) {
  for (const int shift : {24, 16, 8, 0}) to.push_back(static_cast<Byte>(number >> shift));
}

Bytes zlib_stream(ByteView rows, std::size_t row_bytes) {
  Bytes stream;
  append(stream, kZlibHeader);
  RowDeflater(sizeof(Key)).deflate(stream, rows, row_bytes, BlockEnd::last);
  append_big_endian(stream, adler_of_rows(1, rows, row_bytes));
  return stream;
}

}  // namespace platen
