#include "printers/colorworks/emulator/parameters.hpp"

namespace platen::colorworks {
namespace {

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view kSpaces = " \t\r\n";
  const std::size_t first = text.find_first_not_of(kSpaces);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(kSpaces) + 1 - first);
}

}  // namespace

std::string_view Parameters::rest(int index) const {
  std::string_view rest = text_;
  for (; index > 0; --index) {
    const std::size_t end = rest.find(delimiter_);
    if (end == std::string_view::npos) return {};
    rest.remove_prefix(end + 1);
  }
  return rest;
}

std::string_view Parameters::text(int index) const {
  const std::string_view from = rest(index);
  return trimmed(from.substr(0, from.find(delimiter_)));
}

int Parameters::number(int index, int least, int most, std::optional<int> omitted) const {
  if (omitted && text(index).empty()) return *omitted;
  const std::optional<int> value = parse_int(text(index));
  if (!value || *value < least || *value > most) {
    throw Error("parameter ", index + 1, " is \"", excerpt(text(index)), "\" and must be from ",
                least, " to ", most);
  }
  return *value;
}

std::string_view Parameters::choice(int index, std::string_view choices,
                                    std::string_view omitted) const {
  const std::string_view value = text(index).empty() ? omitted : text(index);
  for (const std::string& allowed : split(choices, '/')) {
    if (value == allowed) return value;
  }
  throw Error("parameter ", index + 1, " is \"", excerpt(value), "\" and must be one of ", choices);
}

void Parameters::allow_at_most(int count) const {
  if (!trimmed(rest(count)).empty()) throw Error("it takes at most ", count, " parameters");
}

std::string excerpt(std::string_view text) { return one_line(trimmed(text).substr(0, 40)); }

}  // namespace platen::colorworks
