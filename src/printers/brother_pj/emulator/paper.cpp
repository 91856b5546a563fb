#include "printers/brother_pj/emulator/paper.hpp"

#include <algorithm>
#include <cstdlib>

#include "base/error.hpp"

namespace platen::brother_pj::reading {
namespace {

using Paper = PaperTable::Paper;

constexpr Paper kAt300Dpi[] = {{{2480, 3507}, 3300}, {{2550, 3300}, 3200}, {{2550, 4200}, 4100}};
constexpr Paper kAt203Dpi[] = {{{1680, 2338}, 2200}, {{1727, 2200}, 2133}, {{1727, 2800}, 2733}};

// Sizes in millimetres and whole points come within this many dots of the table.
constexpr Dots kTolerance = 5;

}  // namespace

PaperTable::PaperTable(Resolution head_dpi, std::optional<Stock> loaded)
    : dpi_(head_dpi),
      standard_(head_dpi.x == 300 ? kAt300Dpi : kAt203Dpi),
      loaded_(std::move(loaded)) {}

bool PaperTable::is_standard_length(Dots print_length) const {
  return std::any_of(standard_.begin(), standard_.end(),
                     [&](const Paper& paper) { return paper.print_length == print_length; });
}

bool PaperTable::is_endless(Dots print_length) const {
  return loaded_ ? loaded_->form == Form::roll : !is_standard_length(print_length);
}

Paper PaperTable::paper_for(Size print_area) const {
  if (!loaded_) {
    // A print area of more than 8 inches needs Letter's width.
    const bool narrow = print_area.width <= 8 * dpi_.x;
    for (const Paper& paper : standard_) {
      if (paper.print_length == print_area.height && print_area.width <= paper.size.width) {
        return paper;
      }
    }
    const Dots width = std::max(standard_[narrow ? 0 : 1].size.width, print_area.width);
    return {{width, print_area.height + margins()}, print_area.height};
  }
  const Dots width = loaded_->width.dots(dpi_.x);
  if (loaded_->form == Form::roll) {
    return {{width, print_area.height + margins()}, print_area.height};
  }
  const Dots length = loaded_->length.dots(dpi_.y);
  for (const Paper& paper : standard_) {
    if (std::abs(paper.size.width - width) <= kTolerance &&
        std::abs(paper.size.height - length) <= kTolerance) {
      return paper;
    }
  }
  return {{width, length}, std::max(1, length - margins())};
}

Sheet sheet_of(const Bitmap& dots, Resolution dpi, Size paper, Rect printable) {
  if (printable.left < 0 || printable.right() > paper.width) {
    throw Error("the print area is wider than the paper");
  }
  printable.height = std::min(printable.height, paper.height - printable.top);
  if (dots.height() > printable.height && dots.ink_bounds().bottom() > printable.height) {
    throw Error("the page has dots past the end of the paper");
  }
  Bitmap ink(paper.width, paper.height);
  ink.draw(dots, printable.left, printable.top);
  return {dpi, std::move(ink), printable};
}

}  // namespace platen::brother_pj::reading
