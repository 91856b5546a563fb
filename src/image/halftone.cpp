#include "image/halftone.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

#include "image/verdicts.hpp"

namespace platen {
namespace {

constexpr int kFullInk = 255;
constexpr int kHalfInk = 128;
constexpr Millimetres kStrokeReach = 0.5_mm;
// Heat spreads, so that a pattern with half its dots black looks this much darker than half.
constexpr double kDotGain = 0.12;

using InkCurve = std::array<int, 256>;

// The share of black dots for each ink. Black and white stay as they are at any darkness.
InkCurve ink_curve(int darkness, double dot_gain) {
  InkCurve curve{};
  const double exponent = std::pow(1.25, -darkness);
  const double spread = 4 * dot_gain;
  for (int ink = 0; ink <= kFullInk; ++ink) {
    const double wanted = std::pow(ink / double{kFullInk}, exponent);
    // Solves wanted = share + spread * share * (1 - share).
    const double root = std::sqrt((1 + spread) * (1 + spread) - 4 * spread * wanted);
    curve[ink] = nearest_dot(kFullInk * 2 * wanted / (1 + spread + root));
  }
  return curve;
}

// Floyd-Steinberg error diffusion, which settled dots neither take nor pass on.
class Ditherer {
 public:
  Ditherer(Dots width, int darkness)
      : curve_(ink_curve(darkness, kDotGain)), errors_(width + 1), next_errors_(width + 1) {}

  void settle(const Byte* ink, std::span<Byte> verdicts) {
    const auto* first =
        static_cast<Byte*>(std::memchr(verdicts.data(), verdict::kDithered, verdicts.size()));
    if (first == nullptr) return skip_row();
    // A dot's error goes 7 sixteenths to the right, and 3, 5 and 1 to the row below.
    const int* from_above = errors_.data() + 1;
    int* below = next_errors_.data();
    const std::size_t start = first - verdicts.data();
    std::fill_n(below, start, 0);
    int last = 0;
    int before_last = 0;
    for (std::size_t x = start; x < verdicts.size(); ++x) {
      int error = 0;
      if (verdicts[x] == verdict::kDithered) {
        const int wanted = curve_[ink[x]] + ((from_above[x] + 8 + last * 7) >> 4);
        // Arithmetic, since no processor can predict this as a branch.
        const int inked = static_cast<int>(wanted >= kHalfInk);
        error = wanted - (kFullInk & -inked);
        verdicts[x] = inked != 0 ? verdict::kInked : verdict::kBlank;
      }
      below[x] = error * 3 + last * 5 + before_last;
      before_last = std::exchange(last, error);
    }
    below[verdicts.size()] = last * 5 + before_last;
    errors_.swap(next_errors_);
    has_errors_ = true;
  }

  bool has_errors() const { return has_errors_; }

  void skip_row() {
    if (has_errors_) std::fill(errors_.begin(), errors_.end(), 0);
    has_errors_ = false;
  }

 private:
  InkCurve curve_;
  std::vector<int> errors_;
  std::vector<int> next_errors_;
  bool has_errors_ = false;
};

void by_level(const Byte* ink, Byte least_inked, std::span<Byte> verdicts) {
  std::transform(ink, ink + verdicts.size(), verdicts.begin(), [least_inked](Byte value) {
    return value >= least_inked ? verdict::kInked : verdict::kBlank;
  });
}

void dither_greys(const Byte* ink, std::span<Byte> verdicts) {
  std::transform(ink, ink + verdicts.size(), verdicts.begin(), [](Byte value) {
    const Byte dark = value == kFullInk ? verdict::kInked : verdict::kDithered;
    return value == 0 ? verdict::kBlank : dark;
  });
}

}  // namespace

Bitmap halftone(RowSource& grey, const HalftoneSettings& settings) {
  const auto [width, height] = grey.format().size;
  const InkCurve plain = ink_curve(settings.darkness, 0);
  const auto threshold =
      static_cast<Byte>(std::lower_bound(plain.begin(), plain.end(), kHalfInk) - plain.begin());
  Bitmap dots(width, height);
  StrokeWindow window(grey, std::max(1, kStrokeReach.dots(grey.format().dpi.x)));
  Ditherer ditherer(width, settings.darkness);
  Bytes padded(dots.row_bytes() * 8);
  const std::span<Byte> verdicts = std::span(padded).first(width);
  for (Dots y = 0; y < height; ++y) {
    window.advance();
    if (y > 0 && window.repeats() && !ditherer.has_errors()) {
      std::copy_n(dots.row(y - 1).begin(), dots.row_bytes(), dots.row(y).begin());
      continue;
    }
    if (!window.has_greys() || settings.mode == Halftone::threshold) {
      by_level(window.ink(0), threshold, verdicts);
      ditherer.skip_row();
    } else {
      if (settings.mode == Halftone::photo) {
        dither_greys(window.ink(0), verdicts);
      } else {
        verdict::by_shape(window, settings.darkness, verdicts);
      }
      ditherer.settle(window.ink(0), verdicts);
    }
    pack_bits(padded, dots.row(y));
  }
  return dots;
}

}  // namespace platen
