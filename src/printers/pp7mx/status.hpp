#pragma once

#include "printers/dialogue.hpp"

// DLE EOT (6).
namespace platen::pp7mx {

// The answers to n = 1 to 4.
struct StatusReplies {
  Byte printer = 0;
  Byte offline = 0;
  Byte error = 0;
  Byte paper = 0;
};

Bytes request_status();

// Whether the byte has the four fixed bits of a reply.
constexpr bool is_status_reply(Byte byte) { return (byte & 0x93) == 0x12; }

// Nothing if the replies contradict each other, as they may when one is out of its place.
std::optional<Report> decode_status(StatusReplies replies);

}  // namespace platen::pp7mx
