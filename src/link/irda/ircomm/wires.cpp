#include "link/irda/ircomm/wires.hpp"

namespace platen::irda::wires {
namespace {

constexpr Byte kDataRate = 0x10;
constexpr Byte kDataFormat = 0x11;
constexpr Byte kEightBitsNoParity = 0x03;
constexpr Byte kFlowControl = 0x12;
constexpr Byte kNoFlowControl = 0x00;
constexpr Byte kTerminalWires = 0x20;
constexpr Byte kDtrAndRtsRose = 0x0F;

}  // namespace

Bytes encode(const Packet& packet) {
  const Bytes control = encode_parameters(packet.control);
  Bytes bytes{static_cast<Byte>(control.size())};
  append(bytes, control);
  append(bytes, packet.data);
  return bytes;
}

std::optional<Packet> decode(ByteView bytes) {
  if (bytes.empty()) return Packet{};
  if (bytes.size() - kHeaderSize < bytes[0]) return std::nullopt;
  std::optional<Parameters> control = decode_parameters(bytes.subspan(kHeaderSize, bytes[0]));
  if (!control) return std::nullopt;
  return Packet{std::move(*control), bytes.subspan(kHeaderSize + bytes[0])};
}

Parameters line_settings(Byte service, int baud) {
  Parameters settings{{kDataRate, {0, low_byte(baud >> 16), high_byte(baud), low_byte(baud)}},
                      {kDataFormat, {kEightBitsNoParity}},
                      {kFlowControl, {kNoFlowControl}}};
  if (service == kNineWire) settings[kTerminalWires] = {kDtrAndRtsRose};
  return settings;
}

}  // namespace platen::irda::wires
