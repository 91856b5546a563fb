#include "printers/colorworks/emulator/graphic_data.hpp"

#include <zlib.h>

#include "base/error.hpp"

namespace platen::colorworks {
namespace {

constexpr std::size_t kTagSize = 5;  // ":Z64:"

int hex_value(char digit) {
  if (digit >= '0' && digit <= '9') return digit - '0';
  if (digit >= 'A' && digit <= 'F') return digit - 'A' + 10;
  return digit >= 'a' && digit <= 'f' ? digit - 'a' + 10 : -1;
}

std::size_t repeat_count(char letter) {
  if (letter >= 'G' && letter <= 'Y') return letter - 'G' + 1;
  return letter >= 'g' && letter <= 'z' ? (letter - 'g' + 1) * 20 : 0;
}

Bytes decode_hex(std::string_view text, std::size_t size, std::size_t row_bytes) {
  Bytes data(size);
  std::size_t digits = 0;
  std::size_t repeats = 0;
  for (const char character : text) {
    if (repeat_count(character) > 0) {
      repeats += repeat_count(character);
      continue;
    }
    int value = hex_value(character);
    std::size_t count = repeats > 0 ? repeats : 1;
    if (character == ',' && repeats == 0 && row_bytes > 0) {
      value = 0;
      count = row_bytes * 2 - digits % (row_bytes * 2);
    }
    if (value < 0) {
      throw Error("'", one_line({&character, 1}), "' is not defined here in hexadecimal data");
    }
    if (count > size * 2 - digits)
      throw Error("the data is longer than the ", size, " bytes stated");
    for (std::size_t at = digits; value != 0 && at < digits + count; ++at) {
      data[at / 2] |= static_cast<Byte>(at % 2 == 0 ? value << 4 : value);
    }
    digits += count;
    repeats = 0;
  }
  if (repeats > 0) throw Error("the data ends with a run length");
  if (digits < size * 2) throw Error("the data is shorter than the ", size, " bytes stated");
  return data;
}

// CRC-16/XMODEM, as in ZPL II: Epson's manual does not name the polynomial.
std::string crc_digits(std::string_view text) {
  int crc = 0;
  for (const Byte byte : as_bytes(text)) {
    crc ^= byte << 8;
    for (int bit = 0; bit < 8; ++bit) crc = ((crc << 1) ^ (crc >= 0x8000 ? 0x1021 : 0)) & 0xFFFF;
  }
  return to_hex(Bytes{high_byte(crc)}) + to_hex(Bytes{low_byte(crc)});
}

Bytes decode_base64(std::string_view text) {
  constexpr std::string_view kAlphabet =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  if (text.size() % 4 != 0) throw Error("the Base64 text is not whole groups of four");
  for (int pad = 0; pad < 2 && text.ends_with('='); ++pad) text.remove_suffix(1);
  Bytes data;
  unsigned bits = 0;
  int held = 0;
  for (const char character : text) {
    const std::size_t value = kAlphabet.find(character);
    if (value == std::string_view::npos) throw Error("the data is not Base64");
    bits = (bits << 6 | static_cast<unsigned>(value)) & 0xFFFF;
    held += 6;
    if (held < 8) continue;
    held -= 8;
    data.push_back(static_cast<Byte>(bits >> held));
  }
  return data;
}

Bytes inflated(const Bytes& packed, std::size_t size) {
  Bytes data(size);
  uLongf made = size;
  uLong used = packed.size();
  if (uncompress2(data.data(), &made, packed.data(), &used) != Z_OK || used != packed.size()) {
    throw Error("the Z64 data is not one zlib stream of the ", size, " bytes stated");
  }
  data.resize(made);
  return data;
}

}  // namespace

Bytes decode_text_data(std::string_view text, std::size_t size, std::size_t row_bytes) {
  std::string joined(text);
  std::erase_if(joined, [](char character) { return character == '\r' || character == '\n'; });
  const bool packed = joined.starts_with(":Z64:");
  if (!packed && !joined.starts_with(":B64:")) return decode_hex(joined, size, row_bytes);

  const std::string_view body = std::string_view(joined).substr(kTagSize);
  const std::size_t colon = body.find(':');
  if (colon == std::string_view::npos) throw Error("the Base64 data has no CRC");
  const std::string_view base64 = body.substr(0, colon);
  const std::string crc = crc_digits(base64);
  if (!equal_ignoring_case(body.substr(colon + 1), crc)) throw Error("the CRC must be ", crc);
  Bytes data = packed ? inflated(decode_base64(base64), size) : decode_base64(base64);
  if (data.size() != size) throw Error("the data has ", data.size(), " bytes, not ", size);
  return data;
}

}  // namespace platen::colorworks
