#include "image/row_deflater.hpp"

#include <zlib.h>

#include <algorithm>
#include <array>
#include <cstring>

#include "image/words.hpp"

namespace platen {
namespace {

using Key = std::uint32_t;

constexpr int kHashBits = 13;
// After so many misses in a row the search takes longer steps, and so hurries through noise.
constexpr std::size_t kMissesPerStep = 16;
constexpr std::size_t kLongestStep = 32;

// The first byte is the lowest, as in a Word.
Key load_key(const Byte* from) {
  Key key = 0;
  std::memcpy(&key, from, sizeof key);
  return std::endian::native == std::endian::little ? key : __builtin_bswap32(key);
}

std::size_t hash(Word word) { return word * 0x9E3779B97F4A7C15 >> (64 - kHashBits); }

// How many bytes from `start` equal those `distance` before.
inline std::size_t repeated_bytes(const Byte* start, const Byte* end, std::size_t distance) {
  const Byte* at = start;
  const auto difference = [&](std::size_t word) {
    return load_word(at + word * sizeof(Word)) ^ load_word(at + word * sizeof(Word) - distance);
  };
  if (end - at >= 8 && difference(0) != 0) return zero_bytes_at_start(difference(0));
  while (end - at >= 32 && (difference(0) | difference(1) | difference(2) | difference(3)) == 0) {
    at += 32;
  }
  for (; end - at >= 8; at += 8) {
    if (difference(0) != 0) return at - start + zero_bytes_at_start(difference(0));
  }
  while (at < end && *at == *(at - distance)) ++at;
  return at - start;
}

// Takes the longest of three repeats: of the last byte, of the row above, and of the last place
// that began alike. The two far ones cost more bits, so they must be ShortestFar bytes longer.
template <std::size_t ShortestFar, std::size_t LongestFar>
void find_phrases(std::vector<Phrase>& phrases, ByteView rows, std::size_t row_bytes) {
  std::array<std::uint16_t, 1 << kHashBits> last_seen{};  // modulo 2^16
  const Byte* const bytes = rows.data();
  std::size_t covered = 0;
  std::size_t misses = 0;
  for (std::size_t at = 1; at + sizeof(Word) <= rows.size();) {
    const Key key = load_key(bytes + at);
    std::size_t length = 0;
    std::size_t distance = 0;
    const auto consider = [&](std::size_t back, std::size_t shortest, std::size_t longest) {
      // The bytes that end the shortest repeat worth having rule most out.
      const Byte* const last = bytes + at + std::min(shortest, longest) - sizeof(Key);
      if (load_key(bytes + at - back) != key || load_key(last) != load_key(last - back)) return;
      const std::size_t found = repeated_bytes(bytes + at, bytes + at + longest, back);
      if (found < shortest) return;
      length = found;
      distance = back;
    };
    const std::size_t reach = std::min(at, kFarthestMatch);
    std::uint16_t& seen = last_seen[hash(ShortestFar < sizeof(Word) ? key : load_word(bytes + at))];
    const std::size_t far = static_cast<std::uint16_t>(at - seen);
    seen = static_cast<std::uint16_t>(at);
    const std::size_t longest_far = std::min(rows.size() - at, LongestFar);
    consider(1, sizeof(Key), rows.size() - at);
    if (row_bytes <= reach) consider(row_bytes, length + ShortestFar, longest_far);
    if (far > 1 && far <= reach) consider(far, length + ShortestFar, longest_far);
    if (length == 0) {
      at += std::min(1 + misses++ / kMissesPerStep, kLongestStep);
      continue;
    }
    for (; at > std::max(covered, distance) && bytes[at - 1] == bytes[at - 1 - distance]; --at) {
      ++length;
    }
    Phrase& phrase = phrases.emplace_back();
    phrase.literals = static_cast<std::uint32_t>(at - covered);
    phrase.length = static_cast<std::uint32_t>(length);
    phrase.distance = static_cast<std::uint32_t>(distance);
    covered = at += length;
    misses = 0;
  }
  phrases.push_back({static_cast<std::uint32_t>(rows.size() - covered)});
}

}  // namespace

void RowDeflater::deflate(Bytes& to, ByteView rows, std::size_t row_bytes, BlockEnd end) {
  phrases_.clear();
  phrases_.reserve(rows.size() / 32);
  if (content_ == Content::dots) {
    find_phrases<sizeof(Key), SIZE_MAX>(phrases_, rows, row_bytes);
  } else {
    // Small differences are cheap as literals, and long runs of zeros cheaper than far repeats.
    find_phrases<16, kLongestMatch>(phrases_, rows, row_bytes);
  }
  append_deflate_block(to, rows, phrases_, end);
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
  RowDeflater(RowDeflater::Content::dots).deflate(stream, rows, row_bytes, BlockEnd::last);
  append_big_endian(stream, adler_of_rows(1, rows, row_bytes));
  return stream;
}

}  // namespace platen
