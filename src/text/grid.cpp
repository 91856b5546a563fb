#include "text/grid.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "printers/registry.hpp"

namespace platen::text {
namespace {

// On narrow stock the default type shrinks, down to that of a receipt, to give this many columns.
constexpr int kWantedColumns = 32;
constexpr double kSmallestDefaultCpi = 17;
// A label with room for fewer is printed along its length.
constexpr int kFewestUprightColumns = 20;
// Below these, letters cannot be told apart.
constexpr int kNarrowestCell = 6;
constexpr int kLowestCell = 10;

std::optional<double> pitch_option(const FindOption& option, const char* name, int most) {
  const std::optional<std::string> given = option(name);
  if (!given) return std::nullopt;
  const std::optional<double> value = parse_decimal(*given);
  if (!value || !(*value >= 0.5 && *value <= most)) {
    throw Error("Cannot print text at ", name, '=', *given, "; give a number from 0.5 to ", most);
  }
  return value;
}

Turn choose_turn(const Layout& layout, const FindOption& option) {
  if (const auto landscape = option("landscape")) {
    const auto is = [&](const char* word) { return equal_ignoring_case(*landscape, word); };
    return is("false") || is("no") || is("off") ? Turn::none : Turn::left;
  }
  const std::string requested = option("orientation-requested").value_or("");
  if (requested == "3") return Turn::none;
  if (requested == "4") return Turn::left;
  if (requested == "5") return Turn::right;
  if (requested == "6") return Turn::half;
  const Stock& stock = layout.stock;
  const double columns = layout.printable.width * kSmallestDefaultCpi / layout.dpi.x;
  const bool narrow = columns < kFewestUprightColumns && stock.length > stock.width;
  return narrow && stock.form == Form::label ? Turn::left : Turn::none;
}

// Rounding error must not cost a column.
double whole(double count) { return std::floor(count + 1e-6); }

}  // namespace

Grid choose_grid(const Model& model, const Layout& layout, const FindOption& option) {
  Grid grid{choose_turn(layout, option)};
  const auto [dpi_across, dpi_down] = grid.as_read({layout.dpi.x, layout.dpi.y});
  grid.aspect = static_cast<double>(dpi_down) / dpi_across;
  const TextStyle usual = model.family->text_style;
  const Dots side = usual.margin.dots(dpi_across);
  grid.top = usual.margin.dots(dpi_down);
  const Size page = grid.as_read(layout.printable.size());
  const Size room{page.width - 2 * side, page.height - 2 * grid.top};

  const double usual_width = dpi_across / usual.cpi;
  const double tight_width = std::max<double>(room.width / double{kWantedColumns},
                                              std::ceil(dpi_across / kSmallestDefaultCpi));
  const auto cpi = pitch_option(option, "cpi", dpi_across / kNarrowestCell);
  grid.cell_width = cpi ? dpi_across / *cpi : whole(std::min(usual_width, tight_width));

  const double matching_height = std::round(dpi_down / usual.lpi * grid.cell_width / usual_width);
  const auto lpi = pitch_option(option, "lpi", dpi_down / kLowestCell);
  grid.cell_height = lpi ? dpi_down / *lpi : matching_height;

  grid.columns = static_cast<int>(whole(room.width / grid.cell_width));
  grid.left = side + static_cast<Dots>((room.width - grid.columns * grid.cell_width) / 2);
  const bool grows = layout.stock.form == Form::roll && !grid.sideways();
  if (grid.columns < 2 || (!grows && grid.cell_height > room.height)) {
    throw Error("The text is too large for ", layout.stock.label, "; raise cpi or lpi");
  }
  return grid;
}

}  // namespace platen::text
