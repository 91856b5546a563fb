#include "printers/model.hpp"

#include <array>

#include "base/error.hpp"

namespace platen {
namespace {

struct Unit {
  std::string_view suffix;
  double millimetres;
};

constexpr std::array<Unit, 7> kUnits{{{"mm", 1},
                                      {"cm", 10},
                                      {"in", kMillimetresPerInch},
                                      {"ft", 12 * kMillimetresPerInch},
                                      {"pt", kMillimetresPerInch / kPointsPerInch},
                                      {"m", 1000},
                                      {"", kMillimetresPerInch / kPointsPerInch}}};

template <typename Item>
const Item* find_keyword(const std::vector<Item>& items, std::string_view keyword) {
  for (const Item& item : items) {
    if (equal_ignoring_case(item.keyword, keyword)) return &item;
  }
  return nullptr;
}

// Sizes that CUPS rounded just past a limit are taken as the limit.
std::optional<Millimetres> within(Millimetres size, Millimetres least, Millimetres most) {
  if (size < least) return size.matches(least) ? std::optional(least) : std::nullopt;
  if (size > most) return size.matches(most) ? std::optional(most) : std::nullopt;
  return size;
}

}  // namespace

const Option* Model::find_option(std::string_view keyword) const {
  return find_keyword(options, keyword);
}

const Stock* Model::find_stock(std::string_view keyword) const {
  return find_keyword(stocks, keyword);
}

Stock Model::stock(std::string_view page_size) const {
  if (const Stock* known = find_stock(page_size)) return *known;
  constexpr std::string_view prefix = "Custom.";
  if (!equal_ignoring_case(page_size.substr(0, prefix.size()), prefix)) {
    throw Error("The ", product, " has no paper size \"", page_size, '"',
                suggestion(page_size, keywords_of(stocks)));
  }
  const std::string_view size = page_size.substr(prefix.size());
  for (const Unit& unit : kUnits) {
    if (!size.ends_with(unit.suffix)) continue;
    const auto sides = split(size.substr(0, size.size() - unit.suffix.size()), 'x');
    const auto width = parse_decimal(sides.front());
    const auto length = parse_decimal(sides.back());
    if (sides.size() != 2 || !width || !length) break;
    return custom_stock({*width * unit.millimetres}, {*length * unit.millimetres});
  }
  throw Error("Cannot read the paper size \"", page_size, "\"; write it like Custom.62x40mm");
}

Stock Model::custom_stock(Millimetres width, Millimetres length) const {
  const CustomSizes& range = custom_sizes;
  const auto taken_width = within(width, range.min_width, range.max_width);
  const auto taken_length = within(length, range.min_length, range.max_length);
  const std::string size = concat(width.value, " x ", length.value, " mm");
  if (!taken_width || !taken_length) {
    throw Error("The ", product, " cannot print on ", size, ": it takes paper ",
                range.min_width.value, " to ", range.max_width.value, " mm wide and ",
                range.min_length.value, " to ", range.max_length.value, " mm long");
  }
  return {std::string(kCustomStock), size, Form::roll, *taken_width, *taken_length};
}

}  // namespace platen
