#pragma once

#include <optional>

#include "base/bytes.hpp"

// As much of SNMP version 1 (RFC 1157) as it takes to read one string.
namespace platen::snmp {

struct Get {
  std::string community;
  std::string oid;  // numbers and dots
  std::uint32_t id = 0;
};

Bytes encode(const Get& request);

// The string in `datagram`, if that is a successful answer to this very request.
std::optional<Bytes> answer_to(const Get& request, ByteView datagram);

}  // namespace platen::snmp
