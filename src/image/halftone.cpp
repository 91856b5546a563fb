#include "image/halftone.hpp"

#include <algorithm>
#include <cmath>

namespace platen {
namespace {

constexpr int kHalfInk = 128;
// Neighbours that differ by this much lie on an edge.
constexpr int kEdgeContrast = 112;

// The ink wanted for each grey. Black and white stay as they are at any darkness.
std::array<int, 256> ink_curve(int darkness) {
  std::array<int, 256> ink{};
  const double exponent = std::pow(1.25, -darkness);
  for (int grey = 0; grey <= kWhite; ++grey) {
    ink[grey] = nearest_dot(kWhite * std::pow(1 - grey / double{kWhite}, exponent));
  }
  return ink;
}

bool on_edge(const RowWindow& window, Dots x, Dots width) {
  Byte darkest = kWhite;
  Byte lightest = kBlack;
  for (const ByteView row : {window.above(), window.current(), window.below()}) {
    for (Dots near = std::max(0, x - 1); near < std::min(width, x + 2); ++near) {
      darkest = std::min(darkest, row[near]);
      lightest = std::max(lightest, row[near]);
    }
  }
  return lightest - darkest >= kEdgeContrast;
}

}  // namespace

// Floyd-Steinberg error diffusion, which thresholded dots neither take nor pass on.
Bitmap halftone(RowSource& grey, const HalftoneSettings& settings) {
  const auto [width, height] = grey.format().size;
  const std::array<int, 256> ink_of = ink_curve(settings.darkness);
  Bitmap dots(width, height);
  RowWindow window(grey);
  std::vector<int> errors(width + 2);
  std::vector<int> next_errors(width + 2);
  for (Dots y = 0; y < height; ++y) {
    window.advance();
    const ByteView row = window.current();
    for (Dots x = 0; x < width; ++x) {
      if (row[x] == kWhite) continue;
      int ink = ink_of[row[x]];
      const bool thresholded = row[x] == kBlack || settings.mode == Halftone::threshold ||
                               (settings.mode == Halftone::automatic && on_edge(window, x, width));
      if (!thresholded) {
        ink += errors[x + 1] / 16;
        const int error = ink >= kHalfInk ? ink - kWhite : ink;
        errors[x + 2] += error * 7;
        next_errors[x] += error * 3;
        next_errors[x + 1] += error * 5;
        next_errors[x + 2] += error;
      }
      if (ink >= kHalfInk) dots.set(x, y);
    }
    errors.swap(next_errors);
    std::fill(next_errors.begin(), next_errors.end(), 0);
  }
  return dots;
}

}  // namespace platen
