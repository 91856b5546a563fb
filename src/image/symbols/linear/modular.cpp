#include <algorithm>
#include <array>
#include <cmath>

#include "image/symbols/linear/pattern.hpp"
#include "image/symbols/linear/symbologies.hpp"

namespace platen::symbols::linear {
namespace {

constexpr int kWidestElement = 4;
// In modules: how far a character may start from where its symbology puts it.
constexpr double kAnchorTolerance = 0.75;

// An edge, and how many modules from the symbol's start it lies.
struct Anchor {
  int edge;
  int modules;
};
using Anchors = std::vector<Anchor>;

// Edge `e` at `m` modules lies at origins[e % 2] + m * module. Bars start on one grid and end on
// another, because renderers and label designers make all of them fatter or thinner.
struct Grid {
  double module = 0;
  std::array<double, 2> origins{};

  double modules_at(const Edges& edges, int edge) const {
    return (edges[edge] - origins[edge % 2]) / module;
  }
};

// By least squares. The anchors include both ends.
Grid fit_grid(const Edges& edges, const Anchors& anchors) {
  std::array<double, 2> count{};
  std::array<double, 2> modules{};
  std::array<double, 2> pixels{};
  for (const Anchor& anchor : anchors) {
    count[anchor.edge % 2] += 1;
    modules[anchor.edge % 2] += anchor.modules;
    pixels[anchor.edge % 2] += edges[anchor.edge];
  }
  double covariance = 0;
  double variance = 0;
  for (const Anchor& anchor : anchors) {
    const double from_mean = anchor.modules - modules[anchor.edge % 2] / count[anchor.edge % 2];
    covariance += from_mean * edges[anchor.edge];
    variance += from_mean * from_mean;
  }
  const double module = covariance / variance;
  return {
      module,
      {(pixels[0] - module * modules[0]) / count[0], (pixels[1] - module * modules[1]) / count[1]}};
}

// Every edge, on its nearest grid line.
Anchors settle(const Edges& edges, const Grid& grid) {
  Anchors all(edges.size());
  for (int edge = 0; edge < static_cast<int>(edges.size()); ++edge)
    all[edge] = {edge, nearest_dot(grid.modules_at(edges, edge))};
  return all;
}

std::optional<Pattern> read_on_grid(const Edges& edges, const Anchors& anchors,
                                    bool (*obeys_rules)(Widths), bool has_guards) {
  Grid grid = fit_grid(edges, anchors);
  const auto is_astray = [&](const Anchor& anchor) {
    return std::abs(grid.modules_at(edges, anchor.edge) - anchor.modules) > kAnchorTolerance;
  };
  if (grid.module < 1 || std::any_of(anchors.begin(), anchors.end(), is_astray))
    return std::nullopt;

  // A few anchors give a rough grid. All the edges that it settles give a better one.
  for (int round = 0; round < 2; ++round) {
    grid = fit_grid(edges, settle(edges, grid));
    if (!(grid.module >= 1)) return std::nullopt;
  }
  const Anchors all = settle(edges, grid);
  std::vector<int> widths(edges.size() - 1);
  for (std::size_t index = 0; index < widths.size(); ++index) {
    widths[index] = all[index + 1].modules - all[index].modules;
    if (widths[index] < 1 || widths[index] > kWidestElement) return std::nullopt;
  }
  if (!obeys_rules(widths)) return std::nullopt;
  return Pattern{{widths.begin(), widths.end()}, grid.module, has_guards};
}

// For characters of six elements and `modules` each, with a stop of seven elements.
Anchors character_anchors(int elements, int modules, std::initializer_list<int> stop) {
  Anchors anchors;
  for (int edge = 0; edge <= elements - 7; edge += 6) anchors.push_back({edge, edge / 6 * modules});
  for (const int width : stop)
    anchors.push_back({anchors.back().edge + 1, anchors.back().modules + width});
  return anchors;
}

// `parts` counts, in turn, the elements of a guard and the digits after it.
Anchors ean_anchors(std::initializer_list<int> parts) {
  Anchors anchors{{0, 0}};
  bool guard = true;
  for (const int count : parts) {
    const Anchor step = guard ? Anchor{1, 1} : Anchor{4, 7};
    for (int index = 0; index < count; ++index)
      anchors.push_back({anchors.back().edge + step.edge, anchors.back().modules + step.modules});
    guard = !guard;
  }
  return anchors;
}

std::optional<Pattern> read_ean(const Edges& edges) {
  switch (edges.size() - 1) {
    case 59:
      return read_on_grid(edges, ean_anchors({3, 6, 5, 6, 3}), is_ean_13, true);
    case 43:
      return read_on_grid(edges, ean_anchors({3, 4, 5, 4, 3}), is_ean_8, true);
    case 33:
      return read_on_grid(edges, ean_anchors({3, 6, 6}), is_upc_e, true);
    default:
      return std::nullopt;
  }
}

// The rules of a two-width symbology, for wide elements of `Wide` modules.
template <bool (*ObeysRules)(Widths), int Wide>
bool obeys_with_ratio(Widths widths) {
  std::vector<int> classes;
  for (const int width : widths) {
    if (width != 1 && width != Wide) return false;
    classes.push_back(width == 1 ? 1 : 2);
  }
  return ObeysRules(classes);
}

// Code 39 and Interleaved 2 of 5 both repeat every ten elements, from edge `first` on.
Anchors two_width_anchors(int elements, int first, int period, int last_part) {
  Anchors anchors{{0, 0}};
  for (int edge = first; edge < elements; edge += 10)
    anchors.push_back({edge, first + edge / 10 * period});
  anchors.push_back({elements, anchors.back().modules + last_part});
  return anchors;
}

template <int Wide>
std::optional<Pattern> read_with_ratio(const Edges& edges) {
  const int elements = static_cast<int>(edges.size()) - 1;
  if (elements % 10 == 9) {
    return read_on_grid(edges, two_width_anchors(elements, 0, 7 + 3 * Wide, 6 + 3 * Wide),
                        obeys_with_ratio<is_code_39, Wide>, false);
  }
  if (elements % 10 != 7) return std::nullopt;
  return read_on_grid(edges, two_width_anchors(elements, 4, 6 + 4 * Wide, 2 + Wide),
                      obeys_with_ratio<is_interleaved_2_of_5, Wide>, false);
}

}  // namespace

std::optional<Pattern> read_whole_ratio(const Edges& edges) {
  auto pattern = read_with_ratio<2>(edges);
  return pattern ? pattern : read_with_ratio<3>(edges);
}

std::optional<Pattern> read_modular(const Edges& edges) {
  if (auto pattern = read_ean(edges)) return pattern;
  const int elements = static_cast<int>(edges.size()) - 1;
  if (elements < 25 || elements % 6 != 1) return std::nullopt;
  const Anchors code_128 = character_anchors(elements, 11, {2, 3, 3, 1, 1, 1, 2});
  if (auto pattern = read_on_grid(edges, code_128, is_code_128, false)) return pattern;
  const Anchors code_93 = character_anchors(elements, 9, {1, 1, 1, 1, 4, 1, 1});
  return read_on_grid(edges, code_93, is_code_93, false);
}

}  // namespace platen::symbols::linear
