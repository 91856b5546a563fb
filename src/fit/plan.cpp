#include "fit/plan.hpp"

namespace platen::fit {
namespace {

// Applications and CUPS round paper sizes by about this much.
constexpr double kSameSize = 0.6;
// A page this much larger than the paper was still made for it.
constexpr double kNearlyFits = 1 / 1.08;
// Turning must gain this much in scale to be worth it.
constexpr double kWorthTurning = 1.1;
constexpr double kLabelPadding = 0.3;

double scale_into(Extent size, Extent room) {
  return std::min(room.width / size.width, room.height / size.height);
}

bool is_office_sheet(Extent page) { return page.shorter() > 135 && page.longer() > 200; }

bool is_in_place(const SeenPage& page, const Paper& paper, const Wishes& wishes) {
  return !wishes.whole_page && wishes.turn.value_or(Turn::none) == Turn::none &&
         page.size.matches(paper.size, kSameSize) &&
         (page.ink.empty() || paper.printable.grown(page.blur).holds(page.ink));
}

// At most 1.
double scale_for(Extent ink, const Paper& paper) {
  const Box& area = paper.form == Form::roll ? paper.long_printable : paper.printable;
  return std::min(1.0, scale_into(ink, area.size()));
}

bool gains_by_turning(Extent ink, const Paper& paper) {
  return scale_for(turned(ink, Turn::left), paper) > kWorthTurning * scale_for(ink, paper);
}

bool turns_on_roll(Extent page, Extent ink, const Paper& paper) {
  const double tape = paper.size.width;
  if (!page.is_wide() || page.width * kNearlyFits <= tape) return false;
  const bool made_for_tape = page.height * kNearlyFits <= tape && page.height >= tape * kNearlyFits;
  return made_for_tape || gains_by_turning(ink, paper);
}

bool turns_on_label(Extent page, Extent ink, const Paper& paper) {
  const double straight = scale_into(page, paper.size);
  const double sideways = scale_into(turned(page, Turn::left), paper.size);
  if (straight >= kNearlyFits) return false;
  if (sideways >= kNearlyFits || gains_by_turning(ink, paper)) return true;
  // The shape of an office sheet says nothing of what is on it.
  return !is_office_sheet(page) && sideways > kWorthTurning * straight &&
         !gains_by_turning(turned(ink, Turn::left), paper);
}

Turn turn_of_page(Extent page, Extent ink, const Paper& paper, const Wishes& wishes) {
  const bool on_roll = paper.form == Form::roll;
  if (!wishes.turn) {
    return (on_roll ? turns_on_roll : turns_on_label)(page, ink, paper) ? Turn::left : Turn::none;
  }
  // Print dialogs say landscape of every wide page, but a wide label is landscape already.
  const bool is_landscape = !on_roll && page.is_wide() && paper.size.is_wide();
  return is_landscape && is_sideways(*wishes.turn) ? *wishes.turn + Turn::right : *wishes.turn;
}

// The user's portrait or landscape describes the sheet, not the label on it.
Turn turn_of_label(const SeenPage& page, const Box& label, const Paper& paper,
                   const Wishes& wishes) {
  const bool wants_wide = paper.form != Form::roll && paper.size.is_wide();
  const bool sideways = label.size().is_wide() != wants_wide;
  Turn turn = sideways ? Turn::right : Turn::none;
  if (page.upright && is_sideways(*page.upright) == sideways) turn = *page.upright;
  const bool reversed = wishes.turn == Turn::half || wishes.turn == Turn::right;
  return reversed ? turn + Turn::half : turn;
}

// One direction of a scaled page, with the ink on it, and of the paper with its printable part.
struct Span {
  double length;
  double start;
  double end;
};

// Moves a page that would start at `wanted` no further than its ink needs.
double pushed_inside(double wanted, const Span& page, const Span& paper) {
  return std::max(paper.start - page.start, std::min(wanted, paper.end - page.end));
}

// A page that about fits is centred. A larger one keeps the proportion of its two margins.
double position(const Span& page, const Span& paper) {
  const double margins = page.length - (page.end - page.start);
  if (page.length * kNearlyFits <= paper.length || margins <= 0) {
    return pushed_inside((paper.length - page.length) / 2, page, paper);
  }
  const double spare = paper.length - (page.end - page.start);
  return pushed_inside(spare * page.start / margins - page.start, page, paper);
}

double unmistakable_length(double length, const Paper& paper) {
  constexpr double step = 5;
  const auto is_mistaken = [&](Extent named) {
    const Extent page{paper.size.width, length};
    const double slack = 2 + 0.02 * length;
    return named.matches(page, slack) || named.matches(turned(page, Turn::left), slack);
  };
  while (std::any_of(paper.named_sizes.begin(), paper.named_sizes.end(), is_mistaken)) {
    length += step;
  }
  return std::min(length, paper.longest);
}

// Both are turned already.
Plan place(Extent page, const Box& ink, const Paper& paper, bool enlarges) {
  const bool on_roll = paper.form == Form::roll;
  const auto scale_in = [&](const Box& area) {
    const double most = scale_into(ink.size(), area.size());
    return enlarges ? most : std::min(1.0, most);
  };
  Plan plan{paper.size};
  Box area = paper.printable;
  if (on_roll) {
    const double scale = scale_in({area.left, 0, area.right, paper.long_printable.height()});
    const double margins = paper.size.height - area.height();
    const double length = std::max(page.height * scale, ink.height() * scale + margins);
    if (page.height * scale > paper.size.height + kSameSize ||
        ink.height() * scale * kNearlyFits > area.height()) {
      area = paper.long_printable;
      const double long_margins = paper.longest - area.height();
      plan.paper.height = unmistakable_length(length + long_margins - margins, paper);
      area.bottom -= paper.longest - plan.paper.height;
    }
  }
  plan.scale = scale_in(area);
  const double scale = plan.scale;
  const Span along{page.height * scale, ink.top * scale, ink.bottom * scale};
  const Span feed{plan.paper.height, area.top, area.bottom};
  plan.left = position({page.width * scale, ink.left * scale, ink.right * scale},
                       {plan.paper.width, area.left, area.right});
  plan.top = on_roll ? pushed_inside(0, along, feed) : position(along, feed);
  return plan;
}

Plan plan_label(const SeenPage& page, const Label& label, const Paper& paper,
                const Wishes& wishes) {
  const Turn turn = turn_of_label(page, label.outline, paper, wishes);
  const Box outline = turned(label.outline, page.size, turn);
  const Box ink = turned(label.ink, page.size, turn).moved(-outline.left, -outline.top);
  Plan plan = place(outline.size(), ink, paper, false);
  plan.turn = turn;
  plan.left -= outline.left * plan.scale;
  plan.top -= outline.top * plan.scale;
  plan.shown = label.ink.grown(kLabelPadding);
  return plan;
}

// The ink of every page of this size, so that they all get one turn, scale and margin.
Box shared_ink(Extent size, std::span<const SeenPage> pages) {
  Box ink;
  for (const SeenPage& page : pages) {
    if (!page.label && page.size.matches(size, kSameSize)) ink = ink.with(page.ink);
  }
  return ink.within(Box::of(size));
}

Plan plan_page(const SeenPage& page, Box ink, const Paper& paper, const Wishes& wishes) {
  if (wishes.whole_page || ink.empty()) ink = Box::of(page.size);
  const Turn turn = turn_of_page(page.size, ink.size(), paper, wishes);
  Plan plan =
      place(turned(page.size, turn), turned(ink, page.size, turn), paper, wishes.whole_page);
  plan.turn = turn;
  plan.shown = Box::of(page.size);
  return plan;
}

}  // namespace

bool may_hold_label(Extent page, const Paper& paper) {
  // A narrower roll takes receipts, and a wider one office pages.
  const bool is_label_tape = paper.size.width > 95 && paper.size.width < 135;
  return is_office_sheet(page) && !is_office_sheet(paper.size) &&
         (paper.form == Form::label || (paper.form == Form::roll && is_label_tape));
}

std::vector<Plan> plan_pages(std::span<const SeenPage> pages, const Paper& paper,
                             const Wishes& wishes) {
  std::vector<Plan> plans;
  for (const SeenPage& page : pages) {
    if (page.label) {
      plans.push_back(plan_label(page, *page.label, paper, wishes));
      continue;
    }
    // Labels made for the stock stand alone; the pages of a receipt or a letter belong together.
    const bool alone = paper.form != Form::roll && page.size.matches(paper.size, kSameSize);
    SeenPage joined = page;
    if (!alone) joined.ink = shared_ink(page.size, pages);
    plans.push_back(is_in_place(joined, paper, wishes)
                        ? Plan{.paper = paper.size, .shown = Box::of(page.size), .in_place = true}
                        : plan_page(page, joined.ink, paper, wishes));
  }
  return plans;
}

}  // namespace platen::fit
