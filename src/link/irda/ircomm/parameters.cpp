#include "link/irda/ircomm/parameters.hpp"

namespace platen::irda {

Bytes encode_parameters(const Parameters& parameters) {
  Bytes bytes;
  for (const auto& [identifier, value] : parameters) {
    append(bytes, {identifier, static_cast<Byte>(value.size())});
    append(bytes, value);
  }
  return bytes;
}

std::optional<Parameters> decode_parameters(ByteView bytes) {
  Parameters parameters;
  while (!bytes.empty()) {
    if (bytes.size() < 2 || bytes.size() - 2 < bytes[1]) return std::nullopt;
    const ByteView value = bytes.subspan(2, bytes[1]);
    parameters[bytes[0]].assign(value.begin(), value.end());
    bytes = bytes.subspan(2 + value.size());
  }
  return parameters;
}

Byte first_byte(const Parameters& parameters, Byte identifier, Byte otherwise) {
  const auto found = parameters.find(identifier);
  return found == parameters.end() || found->second.empty() ? otherwise : found->second[0];
}

}  // namespace platen::irda
