#include "fit/pdf/fit_pdf.hpp"

#include "base/error.hpp"
#include "fit/pdf/document.hpp"
#include "fit/pdf/viewer.hpp"
#include "fit/survey.hpp"
#include "job/limits.hpp"
#include "os/time_allowance.hpp"

namespace platen::fit {
namespace {

SeenPage look_at(const Viewer& viewer, int index, const PageShape& shape, const Paper& paper) {
  constexpr double most_pixels = 8e6;
  const double pixels_per_mm =
      std::min(kSurveyPixelsPerMm, std::sqrt(most_pixels / Box::of(shape.size).area()));
  SeenPage page = survey(viewer.picture(index, shape.unit, pixels_per_mm), shape.size, paper);
  if (page.label) page.upright = viewer.upright_turn(index, shape.unit, page.label->ink);
  return page;
}

}  // namespace

std::optional<Bytes> fit_pdf(ByteView pdf, const Paper& paper, const Wishes& wishes,
                             const Warn& warn) {
  Document document(pdf);
  if (static_cast<std::size_t>(document.page_count()) > kMostDocumentPages) {
    throw PastLimit("The document has more than ", kMostDocumentPages, " pages", kUnfittedHint);
  }
  if (!document.allows_printing()) return std::nullopt;
  const Bytes flattened = document.flatten_annotations() ? document.write() : Bytes();
  const Viewer viewer(flattened.empty() ? pdf : flattened);
  if (viewer.page_count() != document.page_count()) throw Error("its list of pages is damaged");

  std::vector<SeenPage> pages;
  bool plain = true;
  for (int index = 0; index < document.page_count(); ++index) {
    renew_processor_time();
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
  report_losses(pages, plans, warn);
  return fitted;
}

}  // namespace platen::fit
