#include "fit/survey.hpp"

#include "base/text.hpp"

namespace platen::fit {

SeenPage survey(const GreyPage& picture, Extent size, const Paper& paper) {
  SeenPage page{size, picture.ink_bounds().within(Box::of(size)), 1 / picture.pixels_per_mm};
  if (may_hold_label(size, paper)) page.label = find_label(picture, paper.size);
  return page;
}

void report_losses(std::span<const SeenPage> pages, std::span<const Plan> plans, const Warn& warn) {
  std::vector<std::string> cropped;
  double scale = 1;
  for (std::size_t index = 0; index < pages.size(); ++index) {
    if (pages[index].ink.empty()) continue;
    scale = std::min(scale, plans[index].scale);
    if (!plans[index].shown.holds(pages[index].ink)) cropped.push_back(concat(index + 1));
  }
  if (scale < 0.995) warn(concat("Shrunk to ", nearest_dot(scale * 100), "% to fit the paper"));
  if (cropped.empty()) return;
  warn(concat("Printed only the label on page", cropped.size() > 1 ? "s " : " ",
              join(cropped, ", "), " and left out the rest; Fit=Page prints everything"));
}

}  // namespace platen::fit
