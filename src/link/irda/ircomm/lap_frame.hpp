#pragma once

#include <optional>

#include "base/bytes.hpp"

// IrLAP, the link access protocol.
namespace platen::irda::lap {

using DeviceAddress = std::uint32_t;
inline constexpr DeviceAddress kEveryDevice = 0xFFFFFFFF;
inline constexpr Byte kBroadcast = 0x7F;  // as a connection address

// The control byte without its sequence numbers and its poll or final bit.
enum class Kind : Byte {
  information = 0x00,
  ready = 0x01,           // RR
  not_ready = 0x05,       // RNR
  connect = 0x83,         // SNRM
  disconnect = 0x43,      // DISC; as a response, RD
  acknowledge = 0x63,     // UA
  disconnected = 0x0F,    // DM
  frame_rejected = 0x87,  // FRMR
  discover = 0x2F,        // XID command
  discovered = 0xAF,      // XID response
  connectionless = 0x03,  // UI
};

struct Frame {
  Byte connection = kBroadcast;
  bool command = true;  // from the primary
  Kind kind = Kind::ready;
  Bytes information = {};
  bool ends_turn = true;  // poll or final
  int expected = 0;       // N(R)
  int number = 0;         // N(S)

  bool has_expected() const { return (static_cast<Byte>(kind) & 3) != 3; }
};

Bytes encode(const Frame& frame);
std::optional<Frame> decode(ByteView bytes);

// The information field of both XID frames.
struct Discovery {
  static constexpr Byte kSixSlots = 0x01;
  static constexpr Byte kFinalSlot = 0xFF;

  DeviceAddress source = 0;
  DeviceAddress destination = kEveryDevice;
  Byte flags = kSixSlots;
  Byte slot = 0;
  Bytes device_info = {};
};

Bytes encode(const Discovery& discovery);
std::optional<Discovery> decode_discovery(ByteView information);

// The information field of SNRM, and of the UA that answers it.
struct Handshake {
  DeviceAddress source = 0;
  DeviceAddress destination = 0;
  std::optional<Byte> connection;  // only in SNRM
  Bytes parameters;
};

Bytes encode(const Handshake& handshake);
std::optional<Handshake> decode_handshake(const Frame& frame);

}  // namespace platen::irda::lap
