#pragma once

#include "link/irda/ircomm/parameters.hpp"

// IrCOMM itself: a serial port's data, with its settings and control wires beside it.
namespace platen::irda::wires {

inline constexpr std::size_t kHeaderSize = 1;

inline constexpr Byte kServiceType = 0x00;
inline constexpr Byte kThreeWire = 0x02;
inline constexpr Byte kNineWire = 0x04;

struct Packet {
  Parameters control;
  ByteView data;
};

Bytes encode(const Packet& packet);
std::optional<Packet> decode(ByteView bytes);

// 8N1 without flow control of its own, and with nine wires DTR and RTS raised.
Parameters line_settings(Byte service, int baud);

}  // namespace platen::irda::wires
