#include "image/symbols/linear/symbologies.hpp"

#include <algorithm>
#include <array>
#include <vector>

namespace platen::symbols::linear {
namespace {

// A character is written as its widths, one decimal digit each. Its place in a table is its value.
constexpr std::array kCode128 = {
    212222, 222122, 222221, 121223, 121322, 131222, 122213, 122312, 132212, 221213, 221312, 231212,
    112232, 122132, 122231, 113222, 123122, 123221, 223211, 221132, 221231, 213212, 223112, 312131,
    311222, 321122, 321221, 312212, 322112, 322211, 212123, 212321, 232121, 111323, 131123, 131321,
    112313, 132113, 132311, 211313, 231113, 231311, 112133, 112331, 132131, 113123, 113321, 133121,
    313121, 211331, 231131, 213113, 213311, 213131, 311123, 311321, 331121, 312113, 312311, 332111,
    314111, 221411, 431111, 111224, 111422, 121124, 121421, 141122, 141221, 112214, 112412, 122114,
    122411, 142112, 142211, 241211, 221114, 413111, 241112, 134111, 111242, 121142, 121241, 114212,
    124112, 124211, 411212, 421112, 421211, 212141, 214121, 412121, 111143, 111341, 131141, 114113,
    114311, 411113, 411311, 113141, 114131, 311141, 411131, 211412, 211214, 211232};
constexpr int kCode128FirstStart = 103;
constexpr int kCode128Stop = 2331112;

constexpr std::array kCode93 = {
    131112, 111213, 111312, 111411, 121113, 121212, 121311, 111114, 131211, 141111, 211113, 211212,
    211311, 221112, 221211, 231111, 112113, 112212, 112311, 122112, 132111, 111123, 111222, 111321,
    121122, 131121, 212112, 212211, 211122, 211221, 221121, 222111, 112122, 112221, 122121, 123111,
    121131, 311112, 311211, 321111, 112131, 113121, 211131, 121221, 312111, 311121, 122211};
constexpr int kCode93Start = 111141;
constexpr int kCode93Stop = 1111411;

// The ten digits of sets A and C, then those of set B.
constexpr std::array kEanDigits = {3211, 2221, 2122, 1411, 1132, 1231, 1114, 1312, 1213, 3112,
                                   1123, 1222, 2212, 1141, 2311, 1321, 4111, 2131, 3121, 2113};
// Which of six digits are from set B. That gives EAN-13's first digit and UPC-E's check digit.
constexpr std::array kEan13Sets = {0b000000, 0b001011, 0b001101, 0b001110, 0b010011,
                                   0b011001, 0b011100, 0b010101, 0b010110, 0b011010};
constexpr std::array kUpcESets = {0b111000, 0b110100, 0b110010, 0b110001, 0b101100,
                                  0b100110, 0b100011, 0b101010, 0b101001, 0b100101};

constexpr int kCode39StartStop = 121121211;

constexpr std::array kCodabar = {1111122, 1111221, 1112112, 2211111, 1121121, 2111121,
                                 1211112, 1211211, 1221111, 2112111, 1112211, 1122111,
                                 2111212, 2121112, 2121211, 1121212};
constexpr std::array kCodabarStartStop = {1122121, 1212112, 1112122, 1112221};

constexpr int kUnknown = -1;

int character(Widths widths) {
  int digits = 0;
  for (const int width : widths) digits = digits * 10 + width;
  return digits;
}

int value_in(std::span<const int> table, int entry) {
  const auto found = std::find(table.begin(), table.end(), entry);
  return found == table.end() ? kUnknown : static_cast<int>(found - table.begin());
}

// Empty if any character is not in the table.
std::vector<int> values_in(std::span<const int> table, Widths widths, std::size_t elements) {
  std::vector<int> values;
  for (; widths.size() >= elements; widths = widths.subspan(elements)) {
    values.push_back(value_in(table, character(widths.first(elements))));
    if (values.back() == kUnknown) return {};
  }
  return values;
}

// Whether the last value checks the others, with weights from 1 to `cycle` counted from the end.
bool has_code_93_check(std::span<const int> values, std::size_t cycle) {
  std::size_t sum = 0;
  for (std::size_t back = 0; back + 1 < values.size(); ++back)
    sum += values[values.size() - 2 - back] * (back % cycle + 1);
  return static_cast<int>(sum % kCode93.size()) == values.back();
}

struct EanHalf {
  std::vector<int> digits;
  int sets = 0;
};

EanHalf read_ean_half(Widths widths) {
  EanHalf half{values_in(kEanDigits, widths, 4)};
  for (int& digit : half.digits) {
    half.sets = half.sets * 2 + digit / 10;
    digit %= 10;
  }
  return half;
}

// Of digits whose last has the weight 1.
int ean_sum(const std::vector<int>& digits) {
  int sum = 0;
  for (std::size_t back = 0; back < digits.size(); ++back)
    sum += digits[digits.size() - 1 - back] * (back % 2 == 0 ? 1 : 3);
  return sum;
}

bool is_ean(Widths widths, std::size_t digits_a_half, std::span<const int> first_digit_sets) {
  const std::size_t half = 4 * digits_a_half;
  if (widths.size() != 2 * half + 11 || character(widths.first(3)) != 111 ||
      character(widths.subspan(3 + half, 5)) != 11111 || character(widths.last(3)) != 111)
    return false;
  const EanHalf left = read_ean_half(widths.subspan(3, half));
  const EanHalf right = read_ean_half(widths.subspan(8 + half, half));
  const int first = value_in(first_digit_sets, left.sets);
  return !left.digits.empty() && !right.digits.empty() && right.sets == 0 && first != kUnknown &&
         (first + ean_sum(left.digits) + ean_sum(right.digits)) % 10 == 0;
}

// The UPC-A number that six UPC-E digits stand for.
std::vector<int> expand_upc_e(int system, const std::vector<int>& d, int check) {
  if (d[5] <= 2) return {system, d[0], d[1], d[5], 0, 0, 0, 0, d[2], d[3], d[4], check};
  if (d[5] == 3) return {system, d[0], d[1], d[2], 0, 0, 0, 0, 0, d[3], d[4], check};
  if (d[5] == 4) return {system, d[0], d[1], d[2], d[3], 0, 0, 0, 0, 0, d[4], check};
  return {system, d[0], d[1], d[2], d[3], d[4], 0, 0, 0, 0, d[5], check};
}

// Among the first element and every second one after it.
int count_wide(Widths widths) {
  int wide = 0;
  for (std::size_t index = 0; index < widths.size(); index += 2) wide += widths[index] - 1;
  return wide;
}

}  // namespace

bool is_code_128(Widths widths) {
  if (widths.size() < 25 || widths.size() % 6 != 1 || character(widths.last(7)) != kCode128Stop)
    return false;
  const std::vector<int> values = values_in(kCode128, widths.first(widths.size() - 7), 6);
  if (values.empty() || values.front() < kCode128FirstStart) return false;
  std::size_t sum = values.front();
  for (std::size_t index = 1; index + 1 < values.size(); ++index) sum += index * values[index];
  return static_cast<int>(sum % 103) == values.back();
}

bool is_code_93(Widths widths) {
  if (widths.size() < 31 || widths.size() % 6 != 1 || character(widths.first(6)) != kCode93Start ||
      character(widths.last(7)) != kCode93Stop)
    return false;
  const std::vector<int> values = values_in(kCode93, widths.subspan(6, widths.size() - 13), 6);
  return !values.empty() && has_code_93_check(values, 15) &&
         has_code_93_check(std::span(values).first(values.size() - 1), 20);
}

bool is_ean_13(Widths widths) { return is_ean(widths, 6, kEan13Sets); }

bool is_ean_8(Widths widths) { return is_ean(widths, 4, std::span(kEan13Sets).first(1)); }

bool is_upc_e(Widths widths) {
  if (widths.size() != 33 || character(widths.first(3)) != 111 ||
      character(widths.last(6)) != 111111)
    return false;
  const auto [digits, sets] = read_ean_half(widths.subspan(3, 24));
  const int system = (sets & 0b100000) == 0 ? 1 : 0;  // number system 1 swaps the sets
  const int check = value_in(kUpcESets, system == 0 ? sets : sets ^ 0b111111);
  return !digits.empty() && check != kUnknown &&
         ean_sum(expand_upc_e(system, digits, check)) % 10 == 0;
}

bool is_code_39(Widths widths) {
  if (widths.size() < 29 || widths.size() % 10 != 9 ||
      character(widths.first(9)) != kCode39StartStop ||
      character(widths.last(9)) != kCode39StartStop)
    return false;
  for (std::size_t start = 10; start < widths.size(); start += 10) {
    const int bars = count_wide(widths.subspan(start, 9));
    const int spaces = count_wide(widths.subspan(start + 1, 7));
    if (bars + spaces != 3 || bars % 2 != 0) return false;
  }
  return true;
}

bool is_codabar(Widths widths) {
  if (widths.size() < 23 || widths.size() % 8 != 7) return false;
  for (std::size_t start = 0; start < widths.size(); start += 8) {
    const bool at_an_end = start == 0 || start + 7 == widths.size();
    const auto table = at_an_end ? std::span<const int>(kCodabarStartStop) : kCodabar;
    if (value_in(table, character(widths.subspan(start, 7))) == kUnknown) return false;
  }
  return true;
}

bool is_interleaved_2_of_5(Widths widths) {
  if (widths.size() < 27 || widths.size() % 10 != 7 || character(widths.first(4)) != 1111 ||
      character(widths.last(3)) != 211)
    return false;
  for (std::size_t start = 4; start + 3 < widths.size(); start += 10) {
    if (count_wide(widths.subspan(start, 9)) != 2 || count_wide(widths.subspan(start + 1, 9)) != 2)
      return false;
  }
  return true;
}

}  // namespace platen::symbols::linear
