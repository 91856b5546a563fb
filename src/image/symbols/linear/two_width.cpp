#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "image/symbols/linear/pattern.hpp"
#include "image/symbols/linear/symbologies.hpp"

namespace platen::symbols::linear {
namespace {

// The standards allow wide elements of 2 to 3 modules. This much more is put down to measuring.
constexpr double kRatioTolerance = 0.4;
// A ratio this near to 2 or 3 is meant to be just that.
constexpr double kWholeRatioTolerance = 0.17;
// These symbologies need no check character, so no element may be in doubt. In modules:
constexpr double kLeastStepToWide = 0.2;
constexpr double kMostSpread = 1.3;

struct Symbology {
  bool (*obeys_rules)(Widths);
  // Every so many elements comes a gap between characters, which has a width of its own.
  std::size_t period;
  std::size_t last_character;
  bool has_gaps;

  bool is_gap(std::size_t element) const { return has_gaps && element % period == period - 1; }
};

constexpr std::array kSymbologies = {Symbology{is_code_39, 10, 9, true},
                                     Symbology{is_interleaved_2_of_5, 10, 7, false},
                                     Symbology{is_codabar, 8, 7, true}};

double mean(std::span<const double> values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

// The two widths of the bars, or of the spaces.
struct Classes {
  double narrow;
  double wide;
  double least_wide;
  double step;    // from the widest narrow element to the narrowest wide one
  double spread;  // within the looser class
};

// Splits where the variance between the classes is greatest.
Classes split(std::vector<double>& widths) {
  std::sort(widths.begin(), widths.end());
  const double all = mean(widths);
  std::size_t narrow = 1;
  double best = 0;
  double below_mean = 0;
  for (std::size_t count = 1; count < widths.size(); ++count) {
    below_mean += all - widths[count - 1];
    const double variance =
        below_mean * below_mean / static_cast<double>(count * (widths.size() - count));
    if (variance <= best) continue;
    best = variance;
    narrow = count;
  }
  return {mean(std::span(widths).first(narrow)), mean(std::span(widths).subspan(narrow)),
          widths[narrow], widths[narrow] - widths[narrow - 1],
          std::max(widths[narrow - 1] - widths.front(), widths.back() - widths[narrow])};
}

double likely_ratio(double measured) {
  const double whole = std::round(measured);
  return std::clamp(std::abs(measured - whole) < kWholeRatioTolerance ? whole : measured, 2.0, 3.0);
}

std::optional<Pattern> read_as(const Symbology& symbology, const Edges& edges) {
  const std::size_t count = edges.size() - 1;
  if (count < 2 * symbology.period || count % symbology.period != symbology.last_character)
    return std::nullopt;
  const auto width = [&](std::size_t index) { return edges[index + 1] - edges[index]; };
  std::array<std::vector<double>, 2> by_colour;
  std::vector<double> gaps;
  for (std::size_t index = 0; index < count; ++index)
    (symbology.is_gap(index) ? gaps : by_colour[index % 2]).push_back(width(index));

  // Bars and spaces are judged apart, since what fattens the one thins the other.
  const std::array classes = {split(by_colour[0]), split(by_colour[1])};
  const auto& [bars, spaces] = classes;
  const double module = (bars.narrow + spaces.narrow) / 2;
  if (module < 1) return std::nullopt;
  const double ratio = (bars.wide + spaces.wide) / 2 / module;
  if (ratio < 2 - kRatioTolerance || ratio > 3 + kRatioTolerance ||
      std::min(bars.step, spaces.step) < kLeastStepToWide * module ||
      std::max(bars.spread, spaces.spread) > kMostSpread * module)
    return std::nullopt;

  std::vector<int> widths(count);
  for (std::size_t index = 0; index < count; ++index)
    widths[index] = width(index) >= classes[index % 2].least_wide ? 2 : 1;
  if (!symbology.obeys_rules(widths)) return std::nullopt;

  const double gap = gaps.empty() ? 0 : 1 + std::round((mean(gaps) - spaces.narrow) / module);
  Pattern pattern{std::vector<double>(count, 1)};
  for (std::size_t index = 0; index < count; ++index) {
    if (widths[index] == 2) pattern.widths[index] = likely_ratio(ratio);
    if (symbology.is_gap(index)) pattern.widths[index] = std::max(1.0, gap);
  }
  pattern.module = (edges.back() - edges.front()) /
                   std::accumulate(pattern.widths.begin(), pattern.widths.end(), 0.0);
  return pattern;
}

}  // namespace

std::optional<Pattern> read_two_width(const Edges& edges) {
  for (const Symbology& symbology : kSymbologies) {
    if (auto pattern = read_as(symbology, edges)) return pattern;
  }
  return std::nullopt;
}

}  // namespace platen::symbols::linear
