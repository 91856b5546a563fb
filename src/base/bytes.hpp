#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace platen {

using Byte = std::uint8_t;
using Bytes = std::vector<Byte>;
using ByteView = std::span<const Byte>;

inline ByteView as_bytes(std::string_view text) {
  return {reinterpret_cast<const Byte*>(text.data()), text.size()};
}

inline std::string_view as_text(ByteView bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

constexpr Byte low_byte(int value) { return static_cast<Byte>(value & 0xFF); }
constexpr Byte high_byte(int value) { return static_cast<Byte>((value >> 8) & 0xFF); }
constexpr int little_endian(Byte low, Byte high) { return low | (high << 8); }

void append(Bytes& to, ByteView more);
void append(Bytes& to, std::string_view more);
void append(Bytes& to, std::initializer_list<Byte> more);

// "1B 40 0A"
std::string to_hex(ByteView bytes);

}  // namespace platen
