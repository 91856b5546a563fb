#include "image/deflate_block.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "image/huffman.hpp"

namespace platen {
namespace {

using Codes = std::vector<HuffmanCode>;

constexpr std::uint32_t kEndOfBlock = 256;
constexpr std::uint32_t kLongestMatchSymbol = 285;
constexpr int kDistanceSymbols = 30;
constexpr int kLongestCode = 15;
constexpr int kLongestLengthCode = 7;
constexpr std::uint32_t kStored = 0;
constexpr std::uint32_t kDynamic = 2;
constexpr std::size_t kLongestHeader = 600;

// A symbol, and the bits that follow its code.
struct Symbol {
  std::uint32_t value = 0;
  std::uint32_t extra = 0;
  std::uint32_t extra_length = 0;
};

// The tables of 3.2.5 are logarithmic, with 2^`precision` symbols to an octave.
constexpr Symbol on_scale(std::uint32_t number, std::uint32_t precision) {
  const std::uint32_t extra_length = std::bit_width(number >> (precision + 1));
  return {(extra_length << precision) + (number >> extra_length),
          number & ((1U << extra_length) - 1), extra_length};
}

constexpr auto kLengthSymbols = [] {
  std::array<Symbol, kLongestMatch + 1> symbols{};
  for (std::uint32_t length = kShortestMatch; length < kLongestMatch; ++length) {
    symbols[length] = on_scale(length - kShortestMatch, 2);
    symbols[length].value += kEndOfBlock + 1;
  }
  symbols[kLongestMatch] = {kLongestMatchSymbol};
  return symbols;
}();

Symbol distance_symbol(std::uint32_t distance) { return on_scale(distance - 1, 1); }

// Gives `take` the length symbol of each match that a repeat needs.
template <typename Take>
void for_each_match(std::uint32_t length, Take take) {
  for (; length >= kLongestMatch + kShortestMatch; length -= kLongestMatch) {
    take(kLengthSymbols[kLongestMatch]);
  }
  if (length > kLongestMatch) {
    take(kLengthSymbols[length - kShortestMatch]);
    length = kShortestMatch;
  }
  take(kLengthSymbols[length]);
}

HuffmanCode code_of(Symbol symbol, const HuffmanCode* codes) {
  const HuffmanCode code = codes[symbol.value];
  return {code.bits | symbol.extra << code.length, code.length + symbol.extra_length};
}

// Needs eight bytes of room beyond the last that it fills.
class BitWriter {
 public:
  explicit BitWriter(Byte* start) : next_(start) {}

  // At most 56 bits between two flushes.
  void put(HuffmanCode code) {
    held_ |= std::uint64_t{code.bits} << count_;
    count_ += code.length;
  }
  void flush() {
    for (int i = 0; i < 8; ++i) next_[i] = static_cast<Byte>(held_ >> (8 * i));
    next_ += count_ / 8;
    held_ >>= count_ / 8 * 8;
    count_ %= 8;
  }
  // Pads the last byte, and returns its end.
  Byte* finish() {
    flush();
    return next_ + (count_ > 0 ? 1 : 0);
  }

 private:
  Byte* next_;
  std::uint64_t held_ = 0;
  std::uint64_t count_ = 0;
};

struct Counts {
  std::array<std::uint32_t, kLongestMatchSymbol + 1> symbols{};
  std::array<std::uint32_t, kDistanceSymbols> distances{};
};

Counts count_symbols(const Byte* bytes, std::span<const Phrase> phrases) {
  Counts counts;
  counts.symbols[kEndOfBlock] = 1;
  for (const Phrase& phrase : phrases) {
    for (const Byte byte : ByteView(bytes, phrase.literals)) ++counts.symbols[byte];
    bytes += phrase.literals + phrase.length;
    if (phrase.length == 0) continue;
    std::uint32_t& of_distance = counts.distances[distance_symbol(phrase.distance).value];
    for_each_match(phrase.length, [&](Symbol length) {
      ++counts.symbols[length.value];
      ++of_distance;
    });
  }
  return counts;
}

std::size_t most_bytes(std::span<const std::uint32_t> counts, const Codes& codes, int extra_bits) {
  std::size_t bits = 0;
  for (std::size_t i = 0; i < counts.size(); ++i) {
    bits += std::size_t{counts[i]} * (codes[i].length + extra_bits);
  }
  return bits / 8 + 1;
}

void append_lengths(std::vector<Symbol>& to, const Codes& codes) {
  constexpr std::uint32_t few_zeros = 17;
  constexpr std::uint32_t many_zeros = 18;
  for (std::size_t at = 0; at < codes.size();) {
    std::uint32_t zeros = 0;
    while (zeros < 138 && at + zeros < codes.size() && codes[at + zeros].length == 0) ++zeros;
    if (zeros < 3) {
      to.push_back({codes[at++].length});
    } else {
      to.push_back(zeros < 11 ? Symbol{few_zeros, zeros - 3, 3}
                              : Symbol{many_zeros, zeros - 11, 7});
      at += zeros;
    }
  }
}

BitWriter with_codes(BitWriter out, const Codes& symbols, const Codes& distances) {
  constexpr std::array order{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
  std::vector<Symbol> lengths;
  lengths.reserve(symbols.size() + distances.size());
  append_lengths(lengths, symbols);
  append_lengths(lengths, distances);
  std::array<std::uint32_t, order.size()> counts{};
  for (const Symbol& length : lengths) ++counts[length.value];
  const Codes codes = huffman_codes(counts, kLongestLengthCode);

  out.put({kLongestMatchSymbol - kEndOfBlock, 5});
  out.put({kDistanceSymbols - 1, 5});
  out.put({order.size() - 4, 4});
  for (const int symbol : order) {
    out.put({codes[symbol].length, 3});
    out.flush();
  }
  for (const Symbol& length : lengths) {
    out.put(code_of(length, codes.data()));
    out.flush();
  }
  return out;
}

BitWriter with_phrases(BitWriter out, const Byte* bytes, std::span<const Phrase> phrases,
                       const HuffmanCode* symbols, const HuffmanCode* distances) {
  for (const Phrase phrase : phrases) {
    const Byte* const end = bytes + phrase.literals;
    for (; end - bytes > 3; bytes += 3) {
      for (int i = 0; i < 3; ++i) out.put(symbols[bytes[i]]);
      out.flush();
    }
    for (; bytes < end; ++bytes) out.put(symbols[*bytes]);
    out.flush();
    if (phrase.length == 0) continue;
    const HuffmanCode distance = code_of(distance_symbol(phrase.distance), distances);
    for_each_match(phrase.length, [&](Symbol length) {
      out.put(code_of(length, symbols));
      out.put(distance);
      out.flush();
    });
    bytes += phrase.length;
  }
  out.put(symbols[kEndOfBlock]);
  return out;
}

}  // namespace

void append_deflate_block(Bytes& to, ByteView bytes, std::span<const Phrase> phrases,
                          BlockEnd end) {
  constexpr int most_extra_bits = 5 + 13;  // of a length and a distance
  const Counts counts = count_symbols(bytes.data(), phrases);
  const Codes symbols = huffman_codes(counts.symbols, kLongestCode);
  const Codes distances = huffman_codes(counts.distances, kLongestCode);
  const std::size_t start = to.size();
  to.resize(start + kLongestHeader + most_bytes(counts.symbols, symbols, 0) +
            most_bytes(counts.distances, distances, most_extra_bits));

  BitWriter out(&to[start]);
  out.put({end == BlockEnd::last ? 1U : 0U, 1});
  out.put({kDynamic, 2});
  out = with_codes(out, symbols, distances);
  out = with_phrases(out, bytes.data(), phrases, symbols.data(), distances.data());
  // An empty stored block reaches the byte boundary.
  if (end == BlockEnd::open) out.put({kStored, 3});
  to.resize(out.finish() - to.data());
  if (end == BlockEnd::open) append(to, {0x00, 0x00, 0xFF, 0xFF});
}

}  // namespace platen
