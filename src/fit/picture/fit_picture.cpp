#include "fit/picture/fit_picture.hpp"

#include <array>

#include "fit/picture/picture_file.hpp"
#include "fit/survey.hpp"
#include "image/png_strips.hpp"

namespace platen::fit {
namespace {

// Screenshots and cameras state a resolution below this, and mean nothing by it.
constexpr double kLeastTrueDpi = 149;
// A4 at 600 dpi.
constexpr double kMostPixels = 36e6;

// The mean of the `side` by `side` pixels from (left, top), where all outside `shown` is white.
std::array<Byte, 3> mean_colour(const Picture& picture, Rect shown, Dots left, Dots top,
                                Dots side) {
  if (left >= shown.right() || left + side <= shown.left) return {255, 255, 255};
  std::array<std::int64_t, 3> ink{};
  for (Dots y = std::max(top, shown.top); y < std::min(top + side, shown.bottom()); ++y) {
    for (Dots x = std::max(left, shown.left); x < std::min(left + side, shown.right()); ++x) {
      const std::size_t at = (static_cast<std::size_t>(y) * picture.size.width + x) * 3;
      for (int part = 0; part < 3; ++part) ink[part] += 255 - picture.rgb[at + part];
    }
  }
  const auto mean = [&](int part) { return static_cast<Byte>(255 - ink[part] / side / side); };
  return {mean(0), mean(1), mean(2)};
}

GreyPage grey_copy(const Picture& picture, double pixels_per_mm) {
  const auto [width, height] = picture.size;
  const Dots side = std::clamp(static_cast<Dots>(pixels_per_mm / kSurveyPixelsPerMm), 1, width);
  GreyPage page{{(width + side - 1) / side, (height + side - 1) / side}, pixels_per_mm / side};
  for (Dots y = 0; y < height; y += side) {
    for (Dots x = 0; x < width; x += side) {
      const auto colour = mean_colour(picture, {0, 0, width, height}, x, y, side);
      page.pixels.push_back(std::min({colour[0], colour[1], colour[2]}));
    }
  }
  return page;
}

// A picture of no stated size is stretched to fit, so this decides only whether it is turned: on a
// label by its shape, and on a roll if it has more pixels across than the paper has dots.
double assumed_pixels_per_mm(Size picture, const Paper& paper, double head_dpi) {
  if (paper.form == Form::roll) return head_dpi / kMillimetresPerInch;
  return std::max(picture.width, picture.height) / paper.size.longer();
}

// Pixels are only moved, unless that would make too many.
Bytes draw(const Picture& picture, double pixels_per_mm, const Plan& plan, const Box& area) {
  const double on_paper = pixels_per_mm / plan.scale;
  const auto side = static_cast<Dots>(std::ceil(on_paper * std::sqrt(area.area() / kMostPixels)));
  const Size canvas{std::max(1, nearest_dot(area.width() * on_paper / side)),
                    std::max(1, nearest_dot(area.height() * on_paper / side))};
  const Dots left = nearest_dot((area.left - plan.left) * on_paper);
  const Dots top = nearest_dot((area.top - plan.top) * on_paper);
  const Rect shown = GreyPage{picture.size, pixels_per_mm}.pixels_of(plan.shown);
  const Size last{picture.size.width - side, picture.size.height - side};
  const auto colour_at = [&](Dots x, Dots y) {
    if (plan.turn == Turn::left) return mean_colour(picture, shown, last.width - y, x, side);
    if (plan.turn == Turn::right) return mean_colour(picture, shown, y, last.height - x, side);
    if (plan.turn == Turn::none) return mean_colour(picture, shown, x, y, side);
    return mean_colour(picture, shown, last.width - x, last.height - y, side);
  };

  PngStripWriter writer(canvas.width);
  Bytes row(static_cast<std::size_t>(canvas.width) * 3);
  for (Dots y = 0; y < canvas.height; ++y) {
    auto next = row.begin();
    for (Dots x = 0; x < canvas.width; ++x) {
      next = std::copy_n(colour_at(left + x * side, top + y * side).begin(), 3, next);
    }
    writer.add_row(row);
  }
  return png_file(canvas.width, {writer.take()});
}

}  // namespace

std::optional<Bytes> fit_picture(ByteView file, const Paper& paper,
                                 const std::optional<Wishes>& wishes, double head_dpi,
                                 const Warn& warn) {
  // CUPS would turn the picture a second time.
  if (!wishes || wishes->turn.value_or(Turn::none) != Turn::none) return without_grey_alpha(file);

  const auto [picture, dpi] = read_picture(file);
  const bool has_size = dpi.value_or(0) >= kLeastTrueDpi;
  const double pixels_per_mm = has_size ? dpi.value_or(0) / kMillimetresPerInch
                                        : assumed_pixels_per_mm(picture.size, paper, head_dpi);
  const Extent size{picture.size.width / pixels_per_mm, picture.size.height / pixels_per_mm};
  const Wishes adapted{wishes->whole_page || !has_size, wishes->turn};
  const std::array pages{adapted.whole_page
                             ? SeenPage{size, Box::of(size)}
                             : survey(grey_copy(picture, pixels_per_mm), size, paper)};

  // CUPS draws a picture on the job's paper size, even on a roll.
  Paper one_page = paper;
  one_page.longest = paper.size.height;
  one_page.long_printable = paper.printable;
  const std::vector<Plan> plans = plan_pages(pages, one_page, adapted);
  Bytes fitted = draw(picture, pixels_per_mm, plans[0], paper.printable);
  if (has_size) report_losses(pages, plans, warn);
  return fitted;
}

}  // namespace platen::fit
