#pragma once

#include <optional>
#include <variant>

#include "base/bytes.hpp"

// The information access service, which tells where a station keeps its other services.
namespace platen::irda::ias {

inline constexpr Byte kSelector = 0x00;
inline constexpr Byte kGetValueByClass = 0x84;  // in one frame

inline constexpr std::string_view kIrcommClass = "IrDA:IrCOMM";
inline constexpr std::string_view kParameters = "Parameters";
inline constexpr std::string_view kTinyTpSelector = "IrDA:TinyTP:LsapSel";

inline constexpr Byte kSuccess = 0;
inline constexpr Byte kInteger = 1;
inline constexpr Byte kOctets = 2;

Bytes query(std::string_view class_name, std::string_view attribute);

// The first value of an answer. A refusal, a string and a damaged answer are all monostate.
using Value = std::variant<std::monostate, std::uint32_t, Bytes>;
Value decode_answer(ByteView bytes);

}  // namespace platen::irda::ias
