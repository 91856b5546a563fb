#include "printers/pp7mx/emulator/paper.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"

namespace platen::pp7mx {
namespace {

constexpr int kLongestSheetMetres = 200;
constexpr Dots kNarrowHead = 384;

Millimetres usual_width(Dots head) { return head <= kNarrowHead ? 58_mm : 80_mm; }

}  // namespace

Paper::Paper(const EmulatorSetup& setup) : dpi_(setup.model.head_dpi) {
  const Dots head = setup.head_dots.value_or(setup.model.head_dots);
  const Dots width = setup.loaded ? setup.loaded->width.dots(dpi_.x)
                                  : std::max(head, usual_width(head).dots(dpi_.x));
  if (width >= head) {
    left_ = (width - head) / 2;
    printable_width_ = head;
  } else {
    left_ = setup.model.custom_sizes.left.dots(dpi_.x);
    printable_width_ = width - left_ - setup.model.custom_sizes.right.dots(dpi_.x);
  }
  if (printable_width_ <= 0) throw Error("The paper has no printable width");
  if (setup.loaded && setup.loaded->form == Form::label) {
    label_length_ = setup.loaded->length.dots(dpi_.y);
  }
  ink_ = Bitmap(width, 0);
}

void Paper::print(const Bitmap& band, Dots left) {
  const Dots top = length_;
  feed(band.height());
  const Rect inked = band.ink_bounds();
  if (inked.empty()) return;
  inked_length_ = top + inked.bottom();
  ink_.set_height(length_);
  ink_.draw(band, left_ + left, top);
}

void Paper::feed(Dots rows) {
  if (rows > Millimetres{kLongestSheetMetres * 1000.0}.dots(dpi_.y) - length_) {
    throw Error("more than ", kLongestSheetMetres, " m of paper without a cut");
  }
  length_ += rows;
}

void Paper::feed_to_mark() {
  if (label_length_ > 0) feed((label_length_ - length_ % label_length_) % label_length_);
}

Sheet Paper::take(Cut cut) {
  ink_.set_height(length_);
  const Rect printable{left_, 0, printable_width_, length_};
  length_ = inked_length_ = 0;
  return {dpi_, std::exchange(ink_, Bitmap(ink_.width(), 0)), printable, cut};
}

Sheet Paper::tear_off(Dots rows) {
  Bitmap rest = ink_.cropped({0, rows, ink_.width(), length_ - rows});
  const Dots inked_rest = std::max(0, inked_length_ - rows);
  shorten(rows);
  Sheet sheet = take(Cut::none);
  length_ = rest.height();
  inked_length_ = inked_rest;
  ink_ = std::move(rest);
  return sheet;
}

void Paper::shorten(Dots rows) {
  length_ = rows;
  ink_.set_height(rows);
  inked_length_ = ink_.ink_bounds().bottom();
}

void Paper::splice(Paper next) {
  next.length_ = length_;
  next.inked_length_ = inked_length_;
  next.ink_.set_height(length_);
  next.ink_.draw(ink_, next.left_ - left_, 0);
  *this = std::move(next);
}

}  // namespace platen::pp7mx
