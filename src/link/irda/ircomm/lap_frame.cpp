#include "link/irda/ircomm/lap_frame.hpp"

namespace platen::irda::lap {
namespace {

constexpr Byte kEndsTurn = 0x10;
constexpr Byte kDiscoveryFormat = 0x01;
constexpr Byte kVersion = 0x00;

void append_address(Bytes& to, DeviceAddress address) {
  for (int shift = 0; shift < 32; shift += 8) to.push_back(static_cast<Byte>(address >> shift));
}

DeviceAddress address_at(ByteView bytes, std::size_t offset) {
  DeviceAddress address = 0;
  for (std::size_t i = 4; i > 0; --i) address = address << 8 | bytes[offset + i - 1];
  return address;
}

Bytes rest_from(ByteView bytes, std::size_t offset) {
  const ByteView rest = bytes.subspan(offset);
  return {rest.begin(), rest.end()};
}

}  // namespace

Bytes encode(const Frame& frame) {
  const int control = static_cast<Byte>(frame.kind) | (frame.ends_turn ? kEndsTurn : 0) |
                      frame.expected << 5 | frame.number << 1;
  Bytes bytes{low_byte(frame.connection << 1 | (frame.command ? 1 : 0)), low_byte(control)};
  append(bytes, frame.information);
  return bytes;
}

std::optional<Frame> decode(ByteView bytes) {
  if (bytes.size() < 2) return std::nullopt;
  const Byte control = bytes[1];
  Frame frame{low_byte(bytes[0] >> 1), (bytes[0] & 1) != 0, static_cast<Kind>(control & ~kEndsTurn),
              rest_from(bytes, 2), (control & kEndsTurn) != 0};
  if (!frame.has_expected()) return frame;
  const bool numbered = (control & 1) == 0;
  frame.kind = numbered ? Kind::information : static_cast<Kind>(control & 0x0F);
  frame.expected = control >> 5;
  frame.number = numbered ? control >> 1 & 7 : 0;
  return frame;
}

Bytes encode(const Discovery& discovery) {
  Bytes bytes{kDiscoveryFormat};
  append_address(bytes, discovery.source);
  append_address(bytes, discovery.destination);
  append(bytes, {discovery.flags, discovery.slot, kVersion});
  append(bytes, discovery.device_info);
  return bytes;
}

std::optional<Discovery> decode_discovery(ByteView information) {
  constexpr std::size_t fixed_size = 12;
  if (information.size() < fixed_size || information[0] != kDiscoveryFormat) return std::nullopt;
  return Discovery{address_at(information, 1), address_at(information, 5), information[9],
                   information[10], rest_from(information, fixed_size)};
}

Bytes encode(const Handshake& handshake) {
  Bytes bytes;
  append_address(bytes, handshake.source);
  append_address(bytes, handshake.destination);
  if (handshake.connection) bytes.push_back(low_byte(*handshake.connection << 1));
  append(bytes, handshake.parameters);
  return bytes;
}

std::optional<Handshake> decode_handshake(const Frame& frame) {
  const Bytes& bytes = frame.information;
  const std::size_t fixed_size = frame.command ? 9 : 8;
  if (bytes.size() < fixed_size) return std::nullopt;
  return Handshake{address_at(bytes, 0), address_at(bytes, 4),
                   frame.command ? std::optional(low_byte(bytes[8] >> 1)) : std::nullopt,
                   rest_from(bytes, fixed_size)};
}

}  // namespace platen::irda::lap
