#include "printers/b_sp2d/emulator/fields.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace platen::b_sp2d::emulated {
namespace {

std::size_t leading_digits(std::string_view text) {
  return std::min(text.find_first_not_of("0123456789"), text.size());
}

}  // namespace

int Fields::number(std::string_view what, Digits digits, int lowest, int highest) {
  const std::size_t found = std::clamp(leading_digits(rest_), digits.fewest, digits.most + 1);
  if (found > digits.most) throw Error(what, " has more than ", digits.most, " digits");
  return packed_number(what, found, lowest, highest);
}

int Fields::packed_number(std::string_view what, std::size_t digits, int lowest, int highest) {
  if (leading_digits(rest_) < digits) throw Error(what, " needs ", digits, " digits");
  const int value = parse_int(rest_.substr(0, digits)).value_or(0);
  if (value < lowest || value > highest) {
    throw Error(what, " is ", value, ", outside ", lowest, " to ", highest);
  }
  rest_.remove_prefix(digits);
  return value;
}

int Fields::sign() {
  if (accept('+')) return 1;
  if (accept('-')) return -1;
  throw Error("the sign must be + or -");
}

void Fields::skip_reserved(std::size_t count) {
  if (rest_.size() < count) throw Error("the command is too short");
  rest_.remove_prefix(count);
}

bool Fields::accept(char symbol) {
  if (!rest_.starts_with(symbol)) return false;
  rest_.remove_prefix(1);
  return true;
}

void Fields::expect(char symbol) {
  if (!accept(symbol)) throw Error("'", symbol, "' is missing");
}

void Fields::expect_end() const {
  if (!rest_.empty()) throw Error("the command is too long");
}

}  // namespace platen::b_sp2d::emulated
