#include "image/symbols/matrix/cells.hpp"

#include <algorithm>
#include <cmath>

#include "image/symbols/matrix/pixels.hpp"

namespace platen::symbols::matrix {
namespace {

constexpr int kLeastContrast = 110;
// As shares of the contrast: how far every cell must be from the middle grey, and how near a cell
// among its like, which no blur reaches, must be to the ink or the paper.
constexpr double kLeastMargin = 0.08;
constexpr double kMostTint = 0.12;
// Blur and rounding move an edge by up to this share of a cell, but no more than these dots.
constexpr double kEdgeShare = 0.36;
constexpr double kMostEdgeDots = 2.5;

// The pixels of a cell that are clear of its edges: at least one.
struct Core {
  Dots first;
  Dots last;
};

std::vector<Core> cores_of(const std::vector<Band>& bands, double dots_per_pixel) {
  std::vector<Core> cores;
  for (const Band& band : bands) {
    const double half =
        band.width / 2 - std::min(kEdgeShare * band.width, kMostEdgeDots / dots_per_pixel);
    const auto middle = static_cast<Dots>(std::floor(band.middle));
    cores.push_back({std::min(middle, nearest_dot(band.middle - half)),
                     std::max(middle, nearest_dot(band.middle + half) - 1)});
  }
  return cores;
}

struct Tone {
  Byte darkest = kWhite;
  Byte lightest = kBlack;
  Byte mean = 0;
};

Tone tone_of(const Scene& scene, Core column, Core row) {
  Tone tone;
  std::int64_t sum = 0;
  for (Dots y = row.first; y <= row.last; ++y) {
    for (Dots x = column.first; x <= column.last; ++x) {
      const Byte grey = pixel_at(scene, {x, y});
      tone.darkest = std::min(tone.darkest, grey);
      tone.lightest = std::max(tone.lightest, grey);
      sum += grey;
    }
  }
  tone.mean =
      static_cast<Byte>(sum / (column.last - column.first + 1) / (row.last - row.first + 1));
  return tone;
}

// The greys of the ink and of the paper, from the cells that blur has reached least.
std::pair<int, int> ink_and_paper(const std::vector<Tone>& tones) {
  Bytes means;
  for (const Tone& tone : tones) means.push_back(tone.mean);
  const auto ranked = [&](std::size_t rank) {
    std::nth_element(means.begin(), means.begin() + static_cast<std::ptrdiff_t>(rank), means.end());
    return means[rank];
  };
  const int ink = ranked(means.size() / 10);
  return {ink, ranked(means.size() * 9 / 10)};
}

bool is_among_its_like(const Bitmap& dark, int x, int y) {
  if (x == 0 || y == 0 || x == dark.width() - 1 || y == dark.height() - 1) return false;
  for (int i = 0; i < 9; ++i) {
    if (dark.get(x - 1 + i % 3, y - 1 + i / 3) != dark.get(x, y)) return false;
  }
  return true;
}

bool has_tint(const Bitmap& dark, const std::vector<Tone>& tones, int ink, int paper) {
  auto tone = tones.begin();
  for (int y = 0; y < dark.height(); ++y) {
    for (int x = 0; x < dark.width(); ++x, ++tone) {
      const int tint = std::abs(tone->mean - (dark.get(x, y) ? ink : paper));
      if (tint > kMostTint * (paper - ink) && is_among_its_like(dark, x, y)) return true;
    }
  }
  return false;
}

}  // namespace

std::optional<Cells> read_cells(const Scene& scene, const Grid& grid) {
  const std::vector<Core> columns = cores_of(grid.columns, scene.placement.x.scale);
  const std::vector<Core> rows = cores_of(grid.rows, scene.placement.y.scale);
  std::vector<Tone> tones;
  for (const Core row : rows) {
    for (const Core column : columns) tones.push_back(tone_of(scene, column, row));
  }
  const auto [ink, paper] = ink_and_paper(tones);
  if (paper - ink < kLeastContrast) return {};

  const double middle = (ink + paper) / 2.0;
  const double margin = kLeastMargin * (paper - ink);
  Bitmap dark(static_cast<Dots>(columns.size()), static_cast<Dots>(rows.size()));
  auto tone = tones.cbegin();
  for (int y = 0; y < dark.height(); ++y) {
    for (int x = 0; x < dark.width(); ++x, ++tone) {
      if (std::abs(tone->mean - middle) < margin) return {};
      if (tone->darkest < middle - margin && tone->lightest > middle + margin) return {};
      dark.set(x, y, tone->mean < middle);
    }
  }
  if (has_tint(dark, tones, ink, paper)) return {};
  return Cells{std::move(dark), ink, paper};
}

}  // namespace platen::symbols::matrix
