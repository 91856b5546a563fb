#include "image/symbols/snapping_rows.hpp"

#include <algorithm>
#include <cstring>

namespace platen::symbols {
namespace {

bool overlap(const Rect& one, const Rect& other) {
  return one.left < other.right() && other.left < one.right() && one.top < other.bottom() &&
         other.top < one.bottom();
}

}  // namespace

SnappingRows::SnappingRows(RowSource& source, const Placement& placement, Size page, Dots window)
    : source_(source),
      placement_(placement),
      page_(page),
      window_(std::max(2, window)),
      white_(source.format().size.width, kWhite),
      converted_(white_.size()) {}

ByteView SnappingRows::next_row() {
  const ByteView row = source_.next_row();
  if (static_cast<Dots>(rows_.size()) == window_) {
    search(true);
    slide();
  }
  const bool grey = format().pixels == Pixels::grey;
  if (!grey && as_text(row) != as_text(unconverted_)) {
    convert_row(row, format().pixels, converted_, Pixels::grey, format().size.width);
    unconverted_.assign(row.begin(), row.end());
  }
  keep(grey ? row : converted_);
  return row;
}

void SnappingRows::finish() { search(false); }

void SnappingRows::keep(ByteView grey) {
  const auto equals = [&](const Byte* row) {
    return std::memcmp(grey.data(), row, grey.size()) == 0;
  };
  if (!rows_.empty() && equals(rows_.back())) return rows_.push_back(rows_.back());
  if (equals(white_.data())) return rows_.push_back(white_.data());
  distinct_.emplace_back();
  if (!spare_.empty()) {
    distinct_.back() = std::move(spare_.back());
    spare_.pop_back();
  }
  distinct_.back().assign(grey.begin(), grey.end());
  rows_.push_back(distinct_.back().data());
}

void SnappingRows::search(bool more_below) {
  if (distinct_.empty()) return;
  const Scene scene{rows_,        white_.data(), top_, format().size.width, top_ > 0, more_below,
                    format().dpi, placement_,    page_};
  accept(snap_matrix_symbols(scene));
  accept(snap_linear_symbols(scene));
}

void SnappingRows::slide() {
  rows_.erase(rows_.begin(), rows_.begin() + window_ / 2);
  top_ += window_ / 2;
  const auto first_inked = std::find_if(rows_.begin(), rows_.end(),
                                        [&](const Byte* row) { return row != white_.data(); });
  const Byte* oldest = first_inked == rows_.end() ? nullptr : *first_inked;
  while (!distinct_.empty() && distinct_.front().data() != oldest) {
    spare_.push_back(std::move(distinct_.front()));
    distinct_.pop_front();
  }
}

void SnappingRows::accept(std::vector<Patch> found) {
  for (Patch& patch : found) {
    const auto is_hit = [&](const Patch& old) { return overlap(old.area(), patch.area()); };
    if (std::none_of(patches_.begin(), patches_.end(), is_hit))
      patches_.push_back(std::move(patch));
  }
}

}  // namespace platen::symbols
