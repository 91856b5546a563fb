#pragma once

#include <optional>

#include "base/bytes.hpp"

namespace platen::text {

inline constexpr char32_t kReplacement = 0xFFFD;
inline constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

struct Decoded {
  // Composed (NFC). Its only control characters are LF, FF, tab and backspace.
  std::u32string characters;
  std::vector<std::string> warnings;
};

// Whether the file is UTF-16 or UTF-32, going by its byte-order mark or else its zero bytes.
bool has_wide_encoding(ByteView file);

// Reads those, UTF-8 or else Windows-1252, with any line ends. Nothing if the file is not text.
std::optional<Decoded> decode(ByteView file);

// "U+20AC"
std::string code_point_name(char32_t character);

}  // namespace platen::text
