#pragma once

#include <map>
#include <optional>

#include "base/bytes.hpp"

namespace platen::irda {

// IrLAP and IrCOMM both write a parameter as its identifier, its length and its value.
using Parameters = std::map<Byte, Bytes>;

Bytes encode_parameters(const Parameters& parameters);
std::optional<Parameters> decode_parameters(ByteView bytes);

// The first byte of a value, or `otherwise` if there is none.
Byte first_byte(const Parameters& parameters, Byte identifier, Byte otherwise);

}  // namespace platen::irda
