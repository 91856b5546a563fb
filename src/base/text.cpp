#include "base/text.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>

namespace platen {
namespace {

int lower(char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; }

// Edits that turn `word` into some part of `candidate`, so that "ql1100" is near "brother-ql-1100".
std::size_t edits_to_part(std::string_view word, std::string_view candidate) {
  std::vector<std::size_t> edits(candidate.size() + 1);
  for (const char letter : word) {
    std::size_t diagonal = edits[0]++;
    for (std::size_t i = 0; i < candidate.size(); ++i) {
      const std::size_t replaced = diagonal + (lower(letter) == lower(candidate[i]) ? 0 : 1);
      diagonal = edits[i + 1];
      edits[i + 1] = std::min({replaced, diagonal + 1, edits[i] + 1});
    }
  }
  return *std::min_element(edits.begin(), edits.end());
}

// The bytes of the first character; 0 if it is not UTF-8, or is a control. Terminals obey those
// from U+0080 to U+009F too, and IPP clients refuse text that is not UTF-8.
std::size_t printable_size(std::string_view text) {
  const auto first = static_cast<unsigned char>(text[0]);
  if (first < 0x80) return first >= 0x20 && first != 0x7F ? 1 : 0;
  const auto size = static_cast<std::size_t>(std::countl_one(first));
  if (size < 2 || size > 4 || size > text.size()) return 0;
  char32_t code = first & (0x7FU >> size);
  for (const char next : text.substr(1, size - 1)) {
    if ((next & 0xC0) != 0x80) return 0;
    code = code << 6 | (next & 0x3F);
  }
  constexpr char32_t least_of_size[] = {0, 0, 0xA0, 0x800, 0x10000};
  const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
  return code >= least_of_size[size] && code <= 0x10FFFF && !is_surrogate ? size : 0;
}

}  // namespace

std::string decimal(double value, int places) {
  if (!std::isfinite(value) || std::abs(value) > 1e12) return "(out of range)";
  const long long scale = std::llround(std::pow(10, places));
  const long long scaled = std::llround(std::abs(value) * static_cast<double>(scale));
  std::string fraction = std::to_string(scale + scaled % scale).substr(1);
  fraction.erase(fraction.find_last_not_of('0') + 1);
  return concat(value < 0 && scaled != 0 ? "-" : "", scaled / scale, fraction.empty() ? "" : ".",
                fraction);
}

std::string padded(std::string_view text, std::size_t width) {
  return concat(text, std::string(text.size() < width ? width - text.size() : 1, ' '));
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
  return std::equal(left.begin(), left.end(), right.begin(), right.end(),
                    [](char a, char b) { return lower(a) == lower(b); });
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

std::string suggestion(std::string_view word, const std::vector<std::string>& candidates) {
  constexpr std::size_t longest_word = 64;
  if (word.size() < 2 || word.size() > longest_word || candidates.empty()) return {};
  const auto distance = [word](const std::string& candidate) {
    return std::pair(edits_to_part(word, candidate), candidate.size());
  };
  const auto best = std::min_element(candidates.begin(), candidates.end(),
                                     [&](auto& a, auto& b) { return distance(a) < distance(b); });
  return distance(*best).first <= word.size() / 3 ? concat("; did you mean ", *best, '?') : "";
}

std::string one_line(std::string_view text) {
  std::string line;
  while (!text.empty()) {
    const std::size_t size = printable_size(text);
    line += size > 0 ? text.substr(0, size) : "?";
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return line;
}

}  // namespace platen
