#include "image/symbols/linear/pattern.hpp"

#include <algorithm>

namespace platen::symbols::linear {
namespace {

std::optional<Pattern> read_forwards(const Edges& edges) {
  if (auto pattern = read_modular(edges)) return pattern;
  if (auto pattern = read_two_width(edges)) return pattern;
  return read_whole_ratio(edges);
}

}  // namespace

std::optional<Pattern> read_pattern(const Edges& edges) {
  if (auto pattern = read_forwards(edges)) return pattern;
  Edges mirrored(edges.rbegin(), edges.rend());
  for (double& edge : mirrored) edge = edges.back() - edge;
  auto pattern = read_forwards(mirrored);
  if (pattern) std::reverse(pattern->widths.begin(), pattern->widths.end());
  return pattern;
}

}  // namespace platen::symbols::linear
