#include "job/trimmer.hpp"

#include <algorithm>

namespace platen {
namespace {

// Enough for the quiet zone of a barcode that ends the page.
constexpr Millimetres kEndMargin = 4_mm;
// A page that leaves no more than this blank was probably filled, and its text goes on.
constexpr Millimetres kWidestPageMargin = 30_mm;
constexpr Millimetres kLowestLine = 1.6_mm;
constexpr Millimetres kHighestLine = 6_mm;

struct Spacing {
  std::vector<Dots> gaps;  // between runs of inked rows, in order of size
  Dots last_run = 0;
};

Spacing spacing_of(const Bitmap& page, Rect ink) {
  Spacing spacing;
  Dots gap = 0;
  for (Dots y = ink.top; y < ink.bottom(); ++y) {
    if (is_blank(page.row(y))) {
      ++gap;
      spacing.last_run = 0;
      continue;
    }
    if (gap > 0) spacing.gaps.push_back(gap);
    gap = 0;
    ++spacing.last_run;
  }
  std::sort(spacing.gaps.begin(), spacing.gaps.end());
  return spacing;
}

// Less what the printer leaves blank by itself.
Dots end_margin(const Layout& layout, Dots unprintable) {
  return std::max(0, kEndMargin.dots(layout.dpi.y) - std::max(0, unprintable));
}

Rect with_blank(Dots width, Rect ink, Dots before, Dots after) {
  return {0, ink.top - before, width, before + ink.height + after};
}

}  // namespace

Dots Trimmer::leading_blank(const Layout& layout, Dots blank) {
  continues_ = open_end_.has_value();
  if (!open_end_) return std::min(blank, end_margin(layout, layout.printable.top));
  const OpenEnd end = *open_end_;
  open_end_.reset();
  const Dots as_drawn = end.blank + blank;
  return std::max(0, (as_drawn <= end.widest_gap ? as_drawn : end.line_gap) - end.printed);
}

Rect Trimmer::alone(const Layout& layout, Size page, Rect ink) {
  const Dots unprintable = layout.stock.length.dots(layout.dpi.y) - layout.printable.bottom();
  const Dots after = std::min(page.height - ink.bottom(), end_margin(layout, unprintable));
  return with_blank(page.width, ink, leading_blank(layout, ink.top), after);
}

Rect Trimmer::running_on(const Layout& layout, const Bitmap& page, Rect ink) {
  const int dpi = layout.dpi.y;
  const Dots before = leading_blank(layout, ink.top);
  const auto [gaps, last_run] = spacing_of(page, ink);
  const Dots margin = kEndMargin.dots(dpi);
  const Dots highest_line = kHighestLine.dots(dpi);
  OpenEnd end{.blank = page.height() - ink.bottom()};
  end.line_gap = gaps.empty() ? margin : std::min(gaps[gaps.size() / 2], 2 * highest_line);
  end.widest_gap = std::clamp(gaps.empty() ? 0 : gaps.back(), margin, 2 * highest_line);
  const bool text_goes_on = end.blank <= kWidestPageMargin.dots(dpi) &&
                            last_run >= kLowestLine.dots(dpi) && last_run <= highest_line;
  end.printed = std::min({end.blank, margin, text_goes_on ? end.line_gap : margin});
  open_end_ = end;
  return with_blank(page.width(), ink, before, end.printed);
}

}  // namespace platen
