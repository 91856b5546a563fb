#include "fit/grey_page.hpp"

namespace platen::fit {

Box GreyPage::box_of(Rect area) const {
  return {area.left / pixels_per_mm, area.top / pixels_per_mm, area.right() / pixels_per_mm,
          area.bottom() / pixels_per_mm};
}

Rect GreyPage::pixels_of(const Box& box) const {
  const auto edge = [&](double place, Dots most) {
    return std::clamp(nearest_dot(place * pixels_per_mm), 0, most);
  };
  const Dots left = edge(box.left, size.width);
  const Dots top = edge(box.top, size.height);
  return {left, top, edge(box.right, size.width) - left, edge(box.bottom, size.height) - top};
}

Box GreyPage::ink_bounds(const Box& within) const {
  const Rect area = pixels_of(within);
  Box bounds;
  for (Dots y = area.top; y < area.bottom(); ++y) {
    Dots first = area.left;
    Dots end = area.right();
    while (first < end && !is_ink(first, y)) ++first;
    while (first < end && !is_ink(end - 1, y)) --end;
    if (first < end) bounds = bounds.with(box_of({first, y, end - first, 1}));
  }
  return bounds;
}

double GreyPage::ink_amount(const Box& within) const {
  const Rect area = pixels_of(within);
  std::int64_t sum = 0;
  for (Dots y = area.top; y < area.bottom(); ++y) {
    for (Dots x = area.left; x < area.right(); ++x) sum += darkness(x, y);
  }
  return static_cast<double>(sum) / 255 / (pixels_per_mm * pixels_per_mm);
}

}  // namespace platen::fit
