#pragma once

#include <bit>
#include <cstring>

#include "base/bytes.hpp"

// Rows of dots, eight bytes at a time.
namespace platen {

// The first byte is the lowest, on any machine.
using Word = std::uint64_t;
inline constexpr int kWordBytes = sizeof(Word);

constexpr Word reverse_bytes(Word word) { return __builtin_bswap64(word); }

constexpr Word in_every_byte(int byte) { return Word{0x0101010101010101} * low_byte(byte); }

inline Word load_word(const Byte* from) {
  Word word = 0;
  std::memcpy(&word, from, kWordBytes);
  return std::endian::native == std::endian::little ? word : reverse_bytes(word);
}

// The word at `at`, which is inside `bytes`, with zeros for what lies past their end.
inline Word padded_word(ByteView bytes, int at) {
  const int size = static_cast<int>(bytes.size());
  const int missing = at + kWordBytes - size;
  if (missing <= 0) return load_word(&bytes[at]);
  if (size >= kWordBytes) return load_word(&bytes[size - kWordBytes]) >> (8 * missing);
  Word word = 0;
  for (int i = size - 1; i >= at; --i) word = word << 8 | bytes[i];
  return word;
}

inline void store_word(Byte* to, Word word) {
  if (std::endian::native != std::endian::little) word = reverse_bytes(word);
  std::memcpy(to, &word, kWordBytes);
}

constexpr int zero_bytes_at_start(Word word) { return std::countr_zero(word) / 8; }
constexpr int zero_bytes_at_end(Word word) { return std::countl_zero(word) / 8; }

constexpr Word without_byte(Word word, int index) { return word & ~(Word{0xFF} << (8 * index)); }

// kWordBytes if there is none.
constexpr int first_zero_byte(Word word) {
  return zero_bytes_at_start((word - in_every_byte(1)) & ~word & in_every_byte(0x80));
}

// Calls `visit` with the start of each word from `begin` to `end`, which are at least a word apart.
// The last word may overlap the one before it.
template <typename Visit>
void for_each_word(int begin, int end, Visit visit) {
  for (int at = begin; at < end - kWordBytes; at += kWordBytes) visit(at);
  visit(end - kWordBytes);
}

// How many bytes come before the first that is not 0. Made for long stretches of them.
inline std::size_t leading_zeros(ByteView bytes) {
  constexpr std::size_t stride = 8 * sizeof(Word);
  std::size_t count = 0;
  for (; count + stride <= bytes.size(); count += stride) {
    Word any = 0;
    for (std::size_t at = 0; at < stride; at += kWordBytes) any |= load_word(&bytes[count + at]);
    if (any != 0) break;
  }
  for (; count + kWordBytes <= bytes.size(); count += kWordBytes) {
    if (const Word word = load_word(&bytes[count])) return count + zero_bytes_at_start(word);
  }
  while (count < bytes.size() && bytes[count] == 0) ++count;
  return count;
}

// Of one size. For a short row this is several times faster than a call to memcmp.
inline bool same_bytes(ByteView one, ByteView other) {
  const int size = static_cast<int>(one.size());
  if (size < kWordBytes) return as_text(one) == as_text(other);
  Word difference = 0;
  for_each_word(0, size,
                [&](int at) { difference |= load_word(&one[at]) ^ load_word(&other[at]); });
  return difference == 0;
}

}  // namespace platen
