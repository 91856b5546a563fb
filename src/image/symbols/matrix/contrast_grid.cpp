// Fits a grid to a blurred or ragged symbol. A line of pixels that mixes two cells resembles both,
// so the middles of the cells are the lines that differ most from one to the next.
#include <algorithm>
#include <cmath>
#include <limits>

#include "image/symbols/matrix/grid.hpp"
#include "image/symbols/matrix/pixels.hpp"

namespace platen::symbols::matrix {
namespace {

constexpr int kSamples = 128;       // of each line
constexpr int kMostShiftSteps = 3;  // to either side of the even grid
constexpr double kMostShift = 0.6;  // in cells
// Where contrast does not decide, the even grid does: the costs of a middle that is a whole cell
// off it, and of two middles that are a whole cell too far apart.
constexpr double kShiftCost = 0.2;
constexpr double kStretchCost = 0.3;
// The lines this far to either side of a middle, in cells, should be as pure as it is.
constexpr double kCoreShare = 0.18;

using Samples = std::array<Byte, kSamples>;

// From 0 for equal lines to 1 for black beside white.
double difference(const Samples& one, const Samples& other) {
  int sum = 0;
  for (int i = 0; i < kSamples; ++i) sum += (one[i] - other[i]) * (one[i] - other[i]);
  return static_cast<double>(sum) / (kSamples * kWhite * kWhite);
}

// A place for the middle of one cell, and the best places for the cells before it.
struct Path {
  double middle = 0;
  Samples samples{};
  double score = 0;
  std::size_t previous = 0;  // among the paths of the cell before
};

void join_best(Path& path, const std::vector<Path>& before, double pitch) {
  double best = std::numeric_limits<double>::lowest();
  for (std::size_t i = 0; i < before.size(); ++i) {
    const double stretch = (path.middle - before[i].middle) / pitch - 1;
    const double score = before[i].score + difference(before[i].samples, path.samples) -
                         kStretchCost * stretch * stretch;
    if (before[i].middle >= path.middle || score <= best) continue;
    best = score;
    path.previous = i;
  }
  path.score += best;
}

// `pixel` takes a place along the axis, and a share of the way across the symbol.
template <typename Pixel>
std::vector<Band> fit_bands(Pixel pixel, Dots start, Dots length, int cells) {
  const double pitch = static_cast<double>(length) / cells;
  const double step = std::max(1.0, kMostShift * pitch / kMostShiftSteps);
  const int steps = std::max(1, nearest_dot(kMostShift * pitch / step));
  const auto spread = static_cast<Dots>(kCoreShare * pitch);
  const auto is_blank = [&](Dots line) {
    for (int i = 0; i < kSamples; ++i) {
      if (pixel(line, (i + 0.5) / kSamples) != kWhite) return false;
    }
    return true;
  };
  Path blank{.middle = start - pitch / 2};
  blank.samples.fill(kWhite);

  std::vector<std::vector<Path>> paths{{blank}};
  for (int cell = 0; cell < cells; ++cell) {
    const double even = start + (cell + 0.5) * pitch;
    std::vector<Path> here;
    for (int shift = -steps; shift <= steps; ++shift) {
      const auto line = static_cast<Dots>(std::floor(even + shift * step));
      if (is_blank(line) && !is_blank(line - 1) && !is_blank(line + 1)) continue;  // a seam
      Path path{.middle = line + 0.5};
      path.score = -kShiftCost * std::pow((path.middle - even) / pitch, 2);
      for (int i = 0; i < kSamples; ++i) {
        const double share = (i + 0.5) / kSamples;
        path.samples[i] = static_cast<Byte>(
            (pixel(line - spread, share) + pixel(line, share) + pixel(line + spread, share)) / 3);
      }
      join_best(path, paths.back(), pitch);
      here.push_back(path);
    }
    paths.push_back(std::move(here));
  }
  blank.middle = start + length + pitch / 2;
  join_best(blank, paths.back(), pitch);

  std::vector<Band> bands(cells);
  std::size_t index = blank.previous;
  for (int cell = cells; cell > 0; --cell) {
    bands[cell - 1] = {paths[cell][index].middle, pitch};
    index = paths[cell][index].previous;
  }
  return bands;
}

}  // namespace

Grid grid_by_contrast(const Scene& scene, const Candidate& candidate) {
  const Rect& box = candidate.box;
  const auto in_column = [&](Dots x, double share) {
    return pixel_at(scene, {x, box.top + static_cast<Dots>(share * box.height)});
  };
  const auto in_row = [&](Dots y, double share) {
    return pixel_at(scene, {box.left + static_cast<Dots>(share * box.width), y});
  };
  return {fit_bands(in_column, box.left, box.width, candidate.cells.width),
          fit_bands(in_row, box.top, box.height, candidate.cells.height)};
}

}  // namespace platen::symbols::matrix
