#pragma once

#include "base/bytes.hpp"

namespace platen {

inline constexpr Byte kXon = 0x11;
inline constexpr Byte kXoff = 0x13;

constexpr bool is_flow_control(Byte byte) { return byte == kXon || byte == kXoff; }

}  // namespace platen
