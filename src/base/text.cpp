#include "base/text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace platen {

std::string decimal(double value, int places) {
  if (!std::isfinite(value) || std::abs(value) > 1e12) return "(out of range)";
  const long long scale = std::llround(std::pow(10, places));
  const long long scaled = std::llround(std::abs(value) * static_cast<double>(scale));
  std::string fraction = std::to_string(scale + scaled % scale).substr(1);
  fraction.erase(fraction.find_last_not_of('0') + 1);
  return concat(value < 0 && scaled != 0 ? "-" : "", scaled / scale, fraction.empty() ? "" : ".",
                fraction);
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> parts;
  while (true) {
    const std::size_t end = text.find(separator);
    parts.emplace_back(text.substr(0, end));
    if (end == std::string_view::npos) return parts;
    text.remove_prefix(end + 1);
  }
}

bool equal_ignoring_case(std::string_view left, std::string_view right) {
  const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  return std::equal(left.begin(), left.end(), right.begin(), right.end(),
                    [&](char a, char b) { return lower(a) == lower(b); });
}

std::optional<int> parse_int(std::string_view text) {
  int value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

// strtod follows the locale, and libc++ has no from_chars for doubles.
std::optional<double> parse_decimal(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  double value = 0;
  double divisor = 1;
  bool after_point = false;
  bool has_digit = false;
  for (const char c : text) {
    if (c == '.' && !after_point) {
      after_point = true;
    } else if (c >= '0' && c <= '9') {
      value = value * 10 + (c - '0');
      if (after_point) divisor *= 10;
      has_digit = true;
    } else {
      return std::nullopt;
    }
  }
  value /= divisor;
  if (!has_digit || !(value < 1e9)) return std::nullopt;
  return negative ? -value : value;
}

std::string one_line(std::string_view text) {
  std::string line(text);
  std::replace_if(
      line.begin(), line.end(), [](unsigned char c) { return c < 0x20 || c == 0x7F; }, '?');
  return line;
}

}  // namespace platen
