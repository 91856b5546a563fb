#pragma once

#include "image/rows.hpp"

namespace platen {

// Moves down a grey source and tells thin strokes from the areas of tone behind them. All values
// are ink: 0 is paper and 255 is black. Beyond the source's edges, the edge repeats, and every
// pointer may be indexed two dots past either end.
class StrokeWindow {
 public:
  // A stroke is anything up to twice `reach` dots wide.
  StrokeWindow(RowSource& grey, Dots reach);

  // Moves down a row; the first call moves to the top row.
  void advance();
  const Byte* ink(Dots rows_below) const { return &row_at(y_ + rows_below).ink[margin_]; }
  bool has_greys() const { return row_at(y_).has_greys; }
  // Whether all within sight is as it was from the row before.
  bool repeats() const { return equal_rows_ > static_cast<Dots>(rows_.size()); }

  struct Surroundings {
    const Byte* ground;     // what would be left with every stroke wiped off
    const Byte* strongest;  // the most ink within reach
  };
  Surroundings surroundings();

 private:
  struct Row {
    Bytes ink;
    bool has_greys = false;
    Bytes eroded;  // the least ink within reach; empty until it is needed
  };

  std::size_t slot(Dots y) const;
  const Row& row_at(Dots y) const { return rows_[slot(y)]; }
  void read_row();
  const Bytes& eroded(Dots y);
  void repeat_edges(Bytes& row) const;
  template <typename Pick, typename RowOf>
  void spread(Bytes& to, Dots y, Dots reach, Pick pick, RowOf row_of);

  RowSource& source_;
  Size size_;
  Dots reach_;
  Dots margin_;
  std::vector<Row> rows_;
  Dots y_ = -1;
  Dots rows_read_ = 0;
  Dots equal_rows_ = 0;  // that were read last
  Bytes columns_;
  Bytes ground_;
  Bytes strongest_;
};

}  // namespace platen
