// The fixed patterns of a QR code (ISO/IEC 18004).
#include <algorithm>
#include <cmath>

#include "image/symbols/matrix/candidate.hpp"
#include "image/symbols/matrix/pixels.hpp"

namespace platen::symbols::matrix {
namespace {

constexpr int kFinderCells = 7;
constexpr int kTimingLine = 6;
constexpr int kLeastCells = 21;
constexpr int kMostCells = 177;

// From a finder's edge to the middle of its ring, on the near and the far side.
using RingMiddles = std::array<Dots, 2>;

std::optional<RingMiddles> cross_finder(RunWalker walker, Dots length) {
  const double cell = static_cast<double>(length) / kFinderCells;
  if (!walker.on_dark()) walker.next_run(nearest_dot(cell / 2));
  if (!walker.on_dark()) return {};
  RingMiddles middles{};
  const std::array widths{1, 1, 3, 1, 1};
  for (std::size_t i = 0; i < widths.size(); ++i) {
    const Dots run = walker.next_run(length - walker.walked());
    if (run == 0 || std::abs(run - widths[i] * cell) > 0.85 * cell) return {};
    middles[i == 0 ? 0 : 1] = walker.walked() - (run + 1) / 2;
  }
  return middles;
}

struct Side {
  int cells = 0;
  Dots pixels = 0;
};

// Walks along the edge of one finder, the timing pattern, and the edge of the next finder.
std::optional<Side> follow_timing(RunWalker walker, Dots finder) {
  const double cell = static_cast<double>(finder) / kFinderCells;
  const auto is_finder = [&](Dots run) { return std::abs(run - finder) < 1.2 * cell; };
  if (!walker.on_dark()) walker.next_run(nearest_dot(cell / 2));
  if (!walker.on_dark() || !is_finder(walker.next_run(2 * finder))) return {};
  for (int cells = 2 * kFinderCells; cells <= kMostCells; ++cells) {
    const Dots run = walker.next_run(2 * finder);
    if (run < 2.1 * cell) continue;
    if (!is_finder(run) || cells < kLeastCells || cells % 4 != 1) return {};
    return Side{cells, walker.walked()};
  }
  return {};
}

bool is_qr_code(const Bitmap& cells) {
  const int last = cells.width() - 1;
  return matches_in_any_corner(cells, [&](auto is_dark) {
    for (int y = 0; y <= kFinderCells; ++y) {
      for (int x = 0; x <= kFinderCells; ++x) {
        const int ring = std::max(std::abs(x - 3), std::abs(y - 3));
        const bool dark = ring != 2 && ring != 4;
        if (is_dark(x, y) != dark || is_dark(last - x, y) != dark || is_dark(x, last - y) != dark)
          return false;
      }
    }
    for (int i = kFinderCells; i <= last - kFinderCells; ++i) {
      const bool dark = i % 2 == 0;
      if (is_dark(i, kTimingLine) != dark || is_dark(kTimingLine, i) != dark) return false;
    }
    return true;
  });
}

std::optional<Candidate> follow_finder(const Scene& scene, const Rect& blob, Seams seams) {
  const Point centre{blob.left + blob.width / 2, blob.top + blob.height / 2};
  if (!is_dark(scene, centre)) return {};
  const auto columns = cross_finder({scene, {blob.left, centre.y}, {1, 0}, seams}, blob.width);
  if (!columns) return {};
  const auto rows = cross_finder({scene, {centre.x, blob.top}, {0, 1}, seams}, blob.height);
  if (!rows) return {};

  for (int corner = 0; corner < 4; ++corner) {
    const bool on_left = corner % 2 == 0;
    const bool on_top = corner / 2 == 0;
    const Point outer{on_left ? blob.left : blob.right() - 1,
                      on_top ? blob.top : blob.bottom() - 1};
    const Point inner{blob.left + (*columns)[on_left ? 1 : 0], blob.top + (*rows)[on_top ? 1 : 0]};
    const Point inward{on_left ? 1 : -1, on_top ? 1 : -1};
    const auto across =
        follow_timing({scene, {outer.x, inner.y}, {inward.x, 0}, seams}, blob.width);
    const auto down = follow_timing({scene, {inner.x, outer.y}, {0, inward.y}, seams}, blob.height);
    if (!across || !down || across->cells != down->cells) continue;
    const Rect box{std::min(blob.left, outer.x + inward.x * (across->pixels - 1)),
                   std::min(blob.top, outer.y + inward.y * (down->pixels - 1)), across->pixels,
                   down->pixels};
    return Candidate{.box = box,
                     .cells = {across->cells, down->cells},
                     .is_symbol = is_qr_code,
                     .quiet_cells = 4};
  }
  return {};
}

}  // namespace

std::optional<Candidate> qr_code_at(const Scene& scene, const Rect& blob) {
  if (blob.width > 4 * blob.height || blob.height > 4 * blob.width) return {};
  const auto candidate = follow_finder(scene, blob, Seams::light);
  return candidate ? candidate : follow_finder(scene, blob, Seams::dark);
}

}  // namespace platen::symbols::matrix
