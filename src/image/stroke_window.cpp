#include "image/stroke_window.hpp"

#include <algorithm>

namespace platen {
namespace {

constexpr auto kLeast = [](Byte one, Byte other) { return std::min(one, other); };
constexpr auto kMost = [](Byte one, Byte other) { return std::max(one, other); };

template <typename Pick>
void combine(Byte* into, const Byte* other, std::size_t count, Pick pick) {
  std::transform(into, into + count, other, into, pick);
}

}  // namespace

StrokeWindow::StrokeWindow(RowSource& grey, Dots reach)
    : source_(grey),
      size_(grey.format().size),
      reach_(reach),
      margin_(reach + 1),
      rows_(4 * reach + 3) {}

std::size_t StrokeWindow::slot(Dots y) const {
  return std::clamp(y, 0, size_.height - 1) % rows_.size();
}

void StrokeWindow::advance() {
  ++y_;
  while (rows_read_ < std::min(size_.height, y_ + 2 * reach_ + 2)) read_row();
}

void StrokeWindow::read_row() {
  Row& row = rows_[slot(rows_read_++)];
  row.eroded.clear();
  row.ink.resize(size_.width + 2 * margin_);
  const ByteView grey = source_.next_row();
  Byte* ink = &row.ink[margin_];
  // Adding one turns black and white into 1 and 0.
  Byte greys = 0;
  for (const Byte value : grey) {
    *ink++ = static_cast<Byte>(~value);
    greys |= static_cast<Byte>(value + 1);
  }
  row.has_greys = greys > 1;
  repeat_edges(row.ink);
  equal_rows_ = row.ink == row_at(rows_read_ - 2).ink ? equal_rows_ + 1 : 1;
}

void StrokeWindow::repeat_edges(Bytes& row) const {
  std::fill_n(row.begin(), margin_, row[margin_]);
  std::fill_n(row.rbegin(), margin_, row[margin_ + size_.width - 1]);
}

// The least or most of each square around the dots of row `y`.
template <typename Pick, typename RowOf>
void StrokeWindow::spread(Bytes& to, Dots y, Dots reach, Pick pick, RowOf row_of) {
  columns_ = row_of(y - reach);
  for (Dots near = y - reach + 1; near <= y + reach; ++near) {
    combine(columns_.data(), row_of(near).data(), columns_.size(), pick);
  }
  to = columns_;
  for (Dots step = 1; step <= reach; ++step) {
    combine(&to[margin_], &columns_[margin_ - step], size_.width, pick);
    combine(&to[margin_], &columns_[margin_ + step], size_.width, pick);
  }
  repeat_edges(to);
}

const Bytes& StrokeWindow::eroded(Dots y) {
  Bytes& least = rows_[slot(y)].eroded;
  if (least.empty()) {
    spread(least, std::clamp(y, 0, size_.height - 1), reach_, kLeast,
           [this](Dots near) -> const Bytes& { return row_at(near).ink; });
  }
  return least;
}

// The ground is a morphological opening, grown by a dot so that the rim of a round area is no
// stroke.
StrokeWindow::Surroundings StrokeWindow::surroundings() {
  for (Dots near = y_ - margin_; near <= y_ + margin_; ++near) eroded(near);
  spread(ground_, y_, margin_, kMost, [this](Dots near) -> const Bytes& { return eroded(near); });
  spread(strongest_, y_, margin_, kMost,
         [this](Dots near) -> const Bytes& { return row_at(near).ink; });
  return {&ground_[margin_], &strongest_[margin_]};
}

}  // namespace platen
