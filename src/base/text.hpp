#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace platen {

// At most `places` decimals and no trailing zeros, whatever the locale: "62", "101.6".
std::string decimal(double value, int places = 1);

template <typename Part>
std::string to_text(const Part& part) {
  if constexpr (std::is_same_v<Part, char>) {
    return std::string(1, part);
  } else if constexpr (std::is_floating_point_v<Part>) {
    return decimal(part);
  } else if constexpr (std::is_integral_v<Part>) {
    return std::to_string(part);
  } else {
    return std::string(part);
  }
}

// concat("page ", 3, " of ", 5)
template <typename... Parts>
std::string concat(const Parts&... parts) {
  std::string text;
  ((text += to_text(parts)), ...);
  return text;
}

// `text` and at least one space, as a column of `width`.
std::string padded(std::string_view text, std::size_t width);

std::string join(const std::vector<std::string>& parts, std::string_view separator);
std::vector<std::string> split(std::string_view text, char separator);
bool equal_ignoring_case(std::string_view left, std::string_view right);

// The whole text as a number, or nothing.
std::optional<int> parse_int(std::string_view text);
std::optional<double> parse_decimal(std::string_view text);

// "; did you mean X?" for the candidate that `word` is a typing slip of, or else empty.
std::string suggestion(std::string_view word, const std::vector<std::string>& candidates);

// Replaces control characters, so that text from a user or a device stays on one line.
std::string one_line(std::string_view text);

}  // namespace platen
