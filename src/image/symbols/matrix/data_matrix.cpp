// The fixed patterns of a Data Matrix (ECC 200 of ISO/IEC 16022, and ISO/IEC 21471's rectangles).
#include <algorithm>

#include "image/symbols/matrix/candidate.hpp"
#include "image/symbols/matrix/pixels.hpp"

namespace platen::symbols::matrix {
namespace {

constexpr int kLeastCells = 8;

constexpr std::array kSquares{10, 12, 14, 16, 18, 20, 22, 24, 26,  32,  36,  40,
                              44, 48, 52, 64, 72, 80, 88, 96, 104, 120, 132, 144};
constexpr std::array<Size, 24> kRectangles{
    {{18, 8},  {32, 8},  {48, 8},  {64, 8},  {80, 8},  {96, 8},  {120, 8}, {144, 8},
     {26, 12}, {36, 12}, {64, 12}, {88, 12}, {36, 16}, {48, 16}, {64, 16}, {36, 20},
     {44, 20}, {64, 20}, {48, 22}, {48, 24}, {64, 24}, {40, 26}, {48, 26}, {64, 26}}};

bool is_legal(Size cells) {
  const Size lying{std::max(cells.width, cells.height), std::min(cells.width, cells.height)};
  if (lying.width == lying.height)
    return std::find(kSquares.begin(), kSquares.end(), lying.width) != kSquares.end();
  return std::find(kRectangles.begin(), kRectangles.end(), lying) != kRectangles.end();
}

// A long side is divided into regions, each with its own L and timing pattern.
int region_cells(int side) {
  if (side <= 26) return side;
  if (side <= 52) return side / 2;
  return side <= 104 ? side / 4 : side / 6;
}

// Coded data changes colour at about every second cell. Stripes, chequers and empty frames do not.
bool looks_like_data(const Bitmap& cells) {
  int across = 0;
  int down = 0;
  for (int y = 1; y < cells.height() - 2; ++y) {
    for (int x = 1; x < cells.width() - 2; ++x) {
      across += cells.get(x, y) != cells.get(x + 1, y) ? 1 : 0;
      down += cells.get(x, y) != cells.get(x, y + 1) ? 1 : 0;
    }
  }
  const int pairs = (cells.width() - 3) * (cells.height() - 3);
  return std::min(across, down) > 0.2 * pairs && std::max(across, down) < 0.8 * pairs;
}

bool is_data_matrix(const Bitmap& cells) {
  const Size region{region_cells(cells.width()), region_cells(cells.height())};
  const auto has_borders = [&](auto is_dark) {
    for (int y = 0; y < cells.height(); ++y) {
      for (int x = 0; x < cells.width(); ++x) {
        const bool solid = x % region.width == 0 || y % region.height == 0;
        const bool timing = (x + 1) % region.width == 0 || (y + 1) % region.height == 0;
        if ((solid || timing) && is_dark(x, y) != (solid || x % 2 == 0 || y % 2 == 0)) return false;
      }
    }
    return true;
  };
  return matches_in_any_corner(cells, has_borders) && looks_like_data(cells);
}

int count_runs(RunWalker walker, Dots length) {
  int runs = 0;
  for (; walker.walked() < length; ++runs) walker.next_run(length - walker.walked());
  return runs;
}

// The cells along two opposite sides, of which one must be solid; otherwise 0. `line` walks
// parallel to them, some pixels from the first.
template <typename Line>
int count_cells(Line line, Dots length, Dots depth, Dots inset) {
  // The ends of a blurred solid side may be light.
  constexpr int kMostSolidRuns = 3;
  const int near = count_runs(line(inset), length);
  if (near > kMostSolidRuns && near < kLeastCells - 2) return 0;
  const int far = count_runs(line(depth - 1 - inset), length);
  if (std::min(near, far) > kMostSolidRuns) return 0;
  // A timing pattern has one dark end and one light; a blurred dark end adds a run.
  return std::max(near, far) / 2 * 2;
}

}  // namespace

std::optional<Candidate> data_matrix_at(const Scene& scene, const Rect& blob) {
  const auto row = [&](Dots y) { return RunWalker(scene, {blob.left, blob.top + y}, {1, 0}); };
  const auto column = [&](Dots x) { return RunWalker(scene, {blob.left + x, blob.top}, {0, 1}); };
  // The cell's size is not known yet, so look at a few depths, in dots.
  for (const double inset : {0.6, 1.1, 2.1}) {
    const Point pixels{static_cast<Dots>(inset / scene.placement.x.scale),
                       static_cast<Dots>(inset / scene.placement.y.scale)};
    if (pixels.y * kLeastCells > blob.height) break;
    const int across = count_cells(row, blob.width, blob.height, pixels.y);
    if (across < kLeastCells) continue;
    const Size cells{across, count_cells(column, blob.height, blob.width, pixels.x)};
    if (!is_legal(cells)) continue;
    return Candidate{.box = blob, .cells = cells, .is_symbol = is_data_matrix, .quiet_cells = 2};
  }
  return {};
}

}  // namespace platen::symbols::matrix
