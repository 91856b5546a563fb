#include "base/text.hpp"

#include <algorithm>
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
  std::string line(text);
  std::replace_if(
      line.begin(), line.end(), [](unsigned char c) { return c < 0x20 || c == 0x7F; }, '?');
  return line;
}

}  // namespace platen
