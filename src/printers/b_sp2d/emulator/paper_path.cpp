#include "printers/b_sp2d/emulator/paper_path.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "printers/b_sp2d/emulator/fields.hpp"

namespace platen::b_sp2d::emulated {
namespace {

constexpr Dots kPrintStart = 3 * kDotsPerMillimetre;  // from the leading edge (5.4.1)
// The media table of 5.3.1.
constexpr Dots kShortestGap = 3 * kDotsPerMillimetre;
constexpr Dots kLongestGap = 7 * kDotsPerMillimetre;
constexpr int kLongestLabelPitch = 1670;
// Stock sizes may have been rounded to whole points.
constexpr Dots kSizeTolerance = 3;
// Far more than a roll holds; it bounds the memory of a strip.
constexpr Dots kLongestStrip = 50'000 * kDotsPerMillimetre;

Dots dots_in(Millimetres length) { return nearest_dot(length.value * kDotsPerMillimetre); }

}  // namespace

void PaperPath::issue(const Bitmap& dots, LabelSize size, Sensor sensor, int count) {
  // Narrow paper lies under the head's first dots (7.5.11, 7.5.12).
  if (paper_width() < kHeadDots && dots.ink_bounds().right() > paper_width()) {
    throw Error("dots fall beside the paper, which is ", paper_width(), " dots wide");
  }
  if (sensor != Sensor::none) {
    const Sheet sheet = label(dots, size, sensor);
    tear_off();
    for (int copy = 0; copy < count; ++copy) tray_.add_sheet(sheet);
    return;
  }
  for (int copy = 0; copy < count; ++copy) {
    const Dots top = advance_strip(size);
    strip_.draw(dots, 0, top);
    last_printable_row_ = top + dots.height();
  }
}

void PaperPath::feed(LabelSize size, Sensor sensor) {
  if (sensor == Sensor::none) {
    advance_strip(size);
  } else {
    issue(Bitmap(kHeadDots, dots_in_tenths(size.print_length)), size, sensor, 1);
  }
}

void PaperPath::tear_off() {
  if (strip_.height() > 0) tray_.add_sheet(take_strip(strip_.height()));
}

Sheet PaperPath::take_strip(Dots rows) {
  Sheet sheet = blank_sheet(rows);
  std::get<Bitmap>(sheet.ink).draw(strip_, sheet.printable.left, 0);
  if (last_printable_row_ > 0) sheet.printable.height = std::min(last_printable_row_, rows);
  strip_ = strip_.cropped({0, rows, kHeadDots, strip_.height() - rows});
  last_printable_row_ = std::max(0, last_printable_row_ - rows);
  return sheet;
}

void PaperPath::shorten_strip(Dots rows) {
  strip_.set_height(rows);
  last_printable_row_ = std::min(last_printable_row_, rows);
}

Dots PaperPath::paper_width() const { return loaded_ ? dots_in(loaded_->width) : kHeadDots; }

Sheet PaperPath::blank_sheet(Dots length) const {
  const Dots width = std::max(paper_width(), kHeadDots);
  return {dpi_, Bitmap(width, length), {(width - kHeadDots) / 2, 0, kHeadDots, length}};
}

Dots PaperPath::label_length(LabelSize size, Sensor sensor) const {
  const Dots pitch = dots_in_tenths(size.pitch);
  const bool by_gap = sensor == Sensor::transmissive;
  if (by_gap && size.pitch > kLongestLabelPitch) {
    throw Error("labels with gaps have a pitch of at most 167 mm (5.3.1)");
  }
  if (!loaded_ || loaded_->form != Form::label) {
    if (loaded_ && by_gap) throw Error("paper jam: continuous paper has no gap to find (8.5)");
    return std::max(by_gap ? pitch - kShortestGap : pitch,
                    kPrintStart + dots_in_tenths(size.print_length));
  }
  const Dots length = dots_in(loaded_->length);
  // A black mark is on the back, so the stock's length may include it.
  const Dots shortest_gap = by_gap ? kShortestGap : 0;
  if (pitch - length < shortest_gap - kSizeTolerance ||
      pitch - length > kLongestGap + kSizeTolerance) {
    throw Error("a pitch of ", size.pitch / 10.0, " mm does not fit the loaded labels of ",
                loaded_->length.value, " mm (5.3.1)");
  }
  return length;
}

Sheet PaperPath::label(const Bitmap& dots, LabelSize size, Sensor sensor) const {
  const Dots length = label_length(size, sensor);
  const Dots top = kPrintStart - backward_shift_;
  const Rect ink = dots.ink_bounds();
  if (!ink.empty() && (top + ink.top < 0 || top + ink.bottom() > length)) {
    throw Error("dots fall off the label: rows ", top + ink.top, " to ", top + ink.bottom(), " of ",
                length);
  }
  Sheet sheet = blank_sheet(length);
  sheet.printable.top = std::clamp(top, 0, length);
  sheet.printable.height = std::clamp(top + dots.height(), 0, length) - sheet.printable.top;
  std::get<Bitmap>(sheet.ink).draw(dots, sheet.printable.left, top);
  return sheet;
}

// Without a sensor the paper moves by the pitch (5.8.1). Returns the row at which it stood.
Dots PaperPath::advance_strip(LabelSize size) {
  if (strip_.height() >= kLongestStrip) {
    tray_.add_event("strip torn off after 50 m");
    tear_off();
  }
  const Dots top = strip_.height();
  if (top == 0) strip_ = Bitmap(kHeadDots, 0);
  strip_.set_height(top + dots_in_tenths(size.pitch));
  return top;
}

}  // namespace platen::b_sp2d::emulated
