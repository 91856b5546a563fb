#include "base/bytes.hpp"

namespace platen {

void append(Bytes& to, ByteView more) { to.insert(to.end(), more.begin(), more.end()); }

void append(Bytes& to, std::string_view more) { append(to, as_bytes(more)); }

void append(Bytes& to, std::initializer_list<Byte> more) {
  append(to, ByteView(more.begin(), more.size()));
}

std::string to_hex(ByteView bytes) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  std::string hex;
  for (const Byte byte : bytes) {
    if (!hex.empty()) hex += ' ';
    hex += digits[byte >> 4];
    hex += digits[byte & 0x0F];
  }
  return hex;
}

}  // namespace platen
