#include "link/irda/ircomm/ias.hpp"

namespace platen::irda::ias {
namespace {

std::uint32_t big_endian(ByteView bytes) {
  std::uint32_t value = 0;
  for (const Byte byte : bytes) value = value << 8 | byte;
  return value;
}

}  // namespace

Bytes query(std::string_view class_name, std::string_view attribute) {
  Bytes bytes{kGetValueByClass};
  for (const std::string_view name : {class_name, attribute}) {
    bytes.push_back(static_cast<Byte>(name.size()));
    append(bytes, name);
  }
  return bytes;
}

// The operation, the result, a count of two bytes, an object's number of two, a type and a value.
Value decode_answer(ByteView bytes) {
  constexpr std::size_t value_at = 7;
  if (bytes.size() < value_at + 2 || bytes[0] != kGetValueByClass || bytes[1] != kSuccess ||
      big_endian(bytes.subspan(2, 2)) == 0) {
    return {};
  }
  const Byte type = bytes[value_at - 1];
  const ByteView value = bytes.subspan(value_at);
  if (type == kInteger && value.size() >= 4) return big_endian(value.first(4));
  const std::size_t length = big_endian(value.first(2));
  if (type != kOctets || value.size() - 2 < length) return {};
  const ByteView octets = value.subspan(2, length);
  return Bytes(octets.begin(), octets.end());
}

}  // namespace platen::irda::ias
