#include "image/resampler.hpp"

#include <algorithm>
#include <cmath>

namespace platen {
namespace {

// The weights of one dot add up to this along each axis.
constexpr int kWeightBits = 8;
constexpr int kWholeWeight = 1 << kWeightBits;

bool is_white(ByteView row) {
  Byte all = kWhite;
  for (const Byte value : row) all &= value;
  return all == kWhite;
}

}  // namespace

Resampler::Resampler(RowSource& source, const Placement& placement, Size size, Resolution dpi)
    : source_(source),
      placement_(placement),
      format_{size, dpi, source.format().pixels},
      ink_(source.format().row_bytes()),
      row_(format_.row_bytes()) {
  for (Dots x = 0; x < size.width; ++x) {
    add_taps(column_taps_, placement.x, x, source.format().size.width);
    column_ends_.push_back(column_taps_.size());
  }
}

// Weights are differences of rounded edges, so that rounding never makes black grey.
void Resampler::add_taps(std::vector<Tap>& taps, AxisMap map, Dots dot, Dots pixels) {
  const double start = (dot - map.offset) / map.scale;
  const auto edge = [&](Dots pixel) {
    return nearest_dot(std::clamp((pixel - start) * map.scale, 0.0, 1.0) * kWholeWeight);
  };
  const auto first = static_cast<Dots>(std::clamp<double>(std::floor(start), 0, pixels));
  for (Dots pixel = first; pixel < pixels && edge(pixel) < kWholeWeight; ++pixel) {
    const int weight = edge(pixel + 1) - edge(pixel);
    if (weight > 0) taps.push_back({pixel, static_cast<std::uint16_t>(weight)});
  }
}

ByteView Resampler::next_row() {
  const auto moves = [](AxisMap map) { return map.scale != 1 || map.offset != 0; };
  if (!moves(placement_.x) && !moves(placement_.y) && format_.size == source_.format().size) {
    return source_.next_row();
  }
  std::fill(row_.begin(), row_.end(), kWhite);
  if (!sum_rows()) return row_;
  if (placement_.x.scale == 1) {
    sum_equal_columns<1>();
  } else if (placement_.x.scale == 0.5 && format_.pixels == Pixels::grey) {
    sum_equal_columns<2>();
  } else {
    sum_columns();
  }
  return row_;
}

bool Resampler::sum_rows() {
  row_taps_.clear();
  add_taps(row_taps_, placement_.y, next_dot_row_++, source_.format().size.height);
  bool inked = false;
  for (const Tap& tap : row_taps_) {
    for (; source_rows_read_ <= tap.pixel; ++source_rows_read_) source_row_ = source_.next_row();
    if (is_white(source_row_)) continue;
    if (!inked) std::fill(ink_.begin(), ink_.end(), 0);
    inked = true;
    const Byte* values = source_row_.data();
    const std::uint16_t weight = tap.weight;
    for (std::uint16_t& ink : ink_) ink += (kWhite - *values++) * weight;
  }
  return inked;
}

void Resampler::sum_columns() {
  const int channels = format_.channels();
  Byte* value = row_.data();
  std::size_t begin = 0;
  for (const std::size_t end : column_ends_) {
    for (int channel = 0; channel < channels; ++channel) {
      unsigned ink = kWholeWeight * kWholeWeight / 2;
      for (std::size_t i = begin; i < end; ++i) {
        ink += ink_[column_taps_[i].pixel * channels + channel] * column_taps_[i].weight;
      }
      *value++ = static_cast<Byte>(kWhite - (ink >> (2 * kWeightBits)));
    }
    begin = end;
  }
}

// The usual scales, in a form that compilers turn into vector code.
template <int PixelsPerDot>
void Resampler::sum_equal_columns() {
  const int channels = format_.channels();
  const int offset = placement_.x.offset * channels;
  const int pixels = static_cast<int>(ink_.size());
  const int size = static_cast<int>(row_.size());
  const int end = std::min(size, offset + pixels / PixelsPerDot);
  const std::uint16_t* ink = ink_.data();
  Byte* row = row_.data();
  const auto to_value = [](unsigned sum) {
    return static_cast<Byte>(kWhite - (sum / PixelsPerDot + kWholeWeight / 2) / kWholeWeight);
  };
  for (int i = std::max(0, offset); i < end; ++i) {
    unsigned sum = 0;
    for (int part = 0; part < PixelsPerDot; ++part) sum += ink[(i - offset) * PixelsPerDot + part];
    row[i] = to_value(sum);
  }
  if (pixels % PixelsPerDot != 0 && end >= 0 && end < size) row[end] = to_value(ink_.back());
}

}  // namespace platen
