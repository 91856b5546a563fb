// Fits a grid to the edges of a sharp symbol.
#include "image/symbols/matrix/grid.hpp"

#include <algorithm>
#include <cmath>

#include "image/symbols/matrix/pixels.hpp"

namespace platen::symbols::matrix {
namespace {

// The boundaries of the cells along one axis, in pixels.
using Lines = std::vector<double>;

// How much the picture changes at each pixel edge along one axis, from edge `first` on.
struct Profile {
  Dots first = 0;
  std::vector<double> change;
};

std::pair<Profile, Profile> edge_profiles(const Scene& scene, const Candidate& candidate) {
  const Rect& box = candidate.box;
  const Dots margin = std::max(1, box.width / candidate.cells.width / 2);
  const Rect area{box.left - margin, box.top - margin, box.width + 2 * margin,
                  box.height + 2 * margin};
  std::vector<int> across(area.width - 1);
  Profile down{area.top + 1, {}};
  Bytes row(area.width);
  Bytes above(area.width);
  for (Dots y = area.top; y < area.bottom(); ++y) {
    const bool repeats =
        y > std::max(0, area.top) && y < height_of(scene) && scene.rows[y] == scene.rows[y - 1];
    int change = 0;
    if (!repeats) {
      std::swap(row, above);
      for (Dots x = 0; x < area.width; ++x) row[x] = pixel_at(scene, {area.left + x, y});
      for (Dots x = 0; x < area.width; ++x) change += std::abs(row[x] - above[x]);
    }
    if (y > area.top) down.change.push_back(change);
    for (std::size_t x = 0; x < across.size(); ++x) across[x] += std::abs(row[x + 1] - row[x]);
  }
  return {{area.left + 1, {across.begin(), across.end()}}, down};
}

Lines even_lines(double start, double end, int cells) {
  Lines lines;
  for (int line = 0; line <= cells; ++line) lines.push_back(start + line * (end - start) / cells);
  return lines;
}

// The profile's peaks, if there is one near each even line and no other.
std::optional<Lines> peak_lines(const Profile& profile, const Lines& even) {
  const std::vector<double>& change = profile.change;
  const double least = *std::max_element(change.begin(), change.end()) / 12;
  const double pitch = even[1] - even[0];
  Lines lines;
  for (std::size_t i = 0; i < change.size(); ++i) {
    const double before = i > 0 ? change[i - 1] : 0;
    const double after = i + 1 < change.size() ? change[i + 1] : 0;
    if (change[i] <= least || change[i] <= before || change[i] < after) continue;
    const double place =
        profile.first + static_cast<double>(i) + (after - before) / (before + change[i] + after);
    if (lines.size() == even.size() || std::abs(place - even[lines.size()]) > 0.7 * pitch)
      return {};
    lines.push_back(place);
  }
  if (lines.size() != even.size()) return {};
  return lines;
}

std::vector<Band> bands_between(const Lines& lines) {
  std::vector<Band> bands;
  for (std::size_t i = 1; i < lines.size(); ++i)
    bands.push_back({(lines[i - 1] + lines[i]) / 2, lines[i] - lines[i - 1]});
  return bands;
}

}  // namespace

std::optional<Grid> grid_along_edges(const Scene& scene, const Candidate& candidate) {
  const auto [across, down] = edge_profiles(scene, candidate);
  const Rect& box = candidate.box;
  const auto x = peak_lines(across, even_lines(box.left, box.right(), candidate.cells.width));
  const auto y = peak_lines(down, even_lines(box.top, box.bottom(), candidate.cells.height));
  if (!x || !y) return {};
  return Grid{bands_between(*x), bands_between(*y)};
}

}  // namespace platen::symbols::matrix
