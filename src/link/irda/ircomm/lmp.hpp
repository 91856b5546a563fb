#pragma once

#include <optional>

#include "base/bytes.hpp"

// IrLMP, which shares one IrLAP link between numbered service access points (selectors).
namespace platen::irda::lmp {

inline constexpr std::size_t kDataHeaderSize = 2;
inline constexpr Byte kLastSelector = 0x6F;

// Reasons to disconnect.
inline constexpr Byte kUserRequest = 0x01;
inline constexpr Byte kNotConnected = 0x06;
inline constexpr Byte kNoSuchService = 0x08;

enum class Kind : Byte { data = 0x00, connect = 0x01, confirm = 0x81, disconnect = 0x02 };

struct Message {
  Byte to = 0;
  Byte from = 0;
  Kind kind = Kind::data;
  Bytes data = {};
  Byte reason = 0;
};

Bytes encode(const Message& message);
std::optional<Message> decode(ByteView bytes);
Message refusal(const Message& of, Byte reason);

// What a station says of itself in discovery.
struct Hints {
  bool computer = false;
  bool printer = false;
  bool ircomm = false;
};

Bytes device_info(Hints hints, std::string_view nickname);
Hints decode_hints(ByteView device_info);

}  // namespace platen::irda::lmp
