#include "fit/pdf/fit_pdf.hpp"

#include "base/error.hpp"
#include "fit/label_finder.hpp"
#include "fit/pdf/document.hpp"
#include "fit/pdf/viewer.hpp"

namespace platen::fit {
namespace {

// About 100 dpi, which shows the bars of a shipping label. A large page gets less.
double pixels_per_mm(Extent page) {
  constexpr double most_pixels = 8e6;
  return std::min(4.0, std::sqrt(most_pixels / (page.width * page.height)));
}

SeenPage look_at(const Viewer& viewer, int index, const PageShape& shape, const Paper& paper) {
  const GreyPage picture = viewer.picture(index, shape.unit, pixels_per_mm(shape.size));
  SeenPage page{shape.size, picture.ink_bounds().within(Box::of(shape.size)),
                1 / picture.pixels_per_mm};
  if (may_hold_label(shape.size, paper)) page.label = find_label(picture, paper.size);
  if (page.label) page.upright = viewer.upright_turn(index, shape.unit, *page.label);
  return page;
}

// One line for each kind of change, however many pages had it.
void report(std::span<const SeenPage> pages, std::span<const Plan> plans, const Warn& notify) {
  std::vector<std::string> cropped;
  double scale = 1;
  for (std::size_t index = 0; index < pages.size(); ++index) {
    if (!pages[index].ink.empty()) scale = std::min(scale, plans[index].scale);
    if (!plans[index].shown.holds(pages[index].ink)) cropped.push_back(concat(index + 1));
  }
  if (scale < 0.995) notify(concat("Shrunk to ", decimal(scale * 100, 0), "% to fit the paper"));
  if (cropped.empty()) return;
  notify(concat("Printed only the label on page", cropped.size() > 1 ? "s " : " ",
                join(cropped, ", "), " and left out the rest; Fit=Page prints everything"));
}

}  // namespace

std::optional<Bytes> fit_pdf(ByteView pdf, const Paper& paper, const Wishes& wishes,
                             const Warn& notify) {
  Document document(pdf);
  if (!document.allows_printing()) return std::nullopt;
  const Bytes flattened = document.flatten_annotations() ? document.write() : Bytes();
  const Viewer viewer(flattened.empty() ? pdf : flattened);
  if (viewer.page_count() != document.page_count()) throw Error("its list of pages is damaged");

  std::vector<SeenPage> pages;
  bool plain = true;
  for (int index = 0; index < document.page_count(); ++index) {
    const PageShape shape = document.shape(index);
    plain = plain && shape.plain;
    constexpr double rounding = 0.1;
    const bool has_no_margins = shape.size.matches(paper.printable.size(), rounding) &&
                                shape.size.matches(paper.size, rounding);
    pages.push_back(wishes.whole_page || has_no_margins
                        ? SeenPage{shape.size, Box::of(shape.size), rounding}
                        : look_at(viewer, index, shape, paper));
  }

  const std::vector<Plan> plans = plan_pages(pages, paper, wishes);
  if (plain && std::all_of(plans.begin(), plans.end(), std::mem_fn(&Plan::in_place))) {
    return std::nullopt;
  }
  for (int index = 0; index < document.page_count(); ++index) {
    document.pack(index, plans[index], paper.size);
  }
  Bytes fitted = document.write();
  report(pages, plans, notify);
  return fitted;
}

}  // namespace platen::fit
