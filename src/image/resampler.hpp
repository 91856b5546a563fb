#pragma once

#include "image/rows.hpp"

namespace platen {

// Where a source lands along one axis of the target: pixel edge p falls on dot edge
// offset + p * scale.
struct AxisMap {
  double scale = 1;
  Dots offset = 0;
};

struct Placement {
  AxisMap x;
  AxisMap y;
};

// A grey or RGB source on another grid. Each dot is the mean of what it covers, and white where
// the source does not reach.
class Resampler : public RowSource {
 public:
  Resampler(RowSource& source, const Placement& placement, Size size, Resolution dpi);
  const RowFormat& format() const override { return format_; }
  ByteView next_row() override;

 private:
  struct Tap {
    Dots pixel;
    std::uint16_t weight;
  };
  static void add_taps(std::vector<Tap>& taps, AxisMap map, Dots dot, Dots pixels);

  bool sum_rows();
  void sum_columns();
  template <int PixelsPerDot>
  void sum_equal_columns();

  RowSource& source_;
  Placement placement_;
  RowFormat format_;
  std::vector<Tap> column_taps_;
  std::vector<std::size_t> column_ends_;  // of each dot's taps
  std::vector<Tap> row_taps_;
  Dots next_dot_row_ = 0;
  Dots source_rows_read_ = 0;
  ByteView source_row_;
  std::vector<std::uint16_t> ink_;  // of each source column, over the dot row's height
  Bytes row_;
};

}  // namespace platen
