#include "printers/brother_ql/escp_page.hpp"

#include <algorithm>

#include "image/columns.hpp"
#include "printers/brother/bands.hpp"
#include "printers/brother_ql/commands.hpp"

namespace platen::brother_ql {
namespace {

constexpr Dots kMargins = 72;  // section 2, step 2
constexpr Dots kShortestPage = (25.4_mm).dots(kHeadDpi) - kMargins;
constexpr Dots kLongestPage = (1000_mm).dots(kHeadDpi) - kMargins;  // section 3.1

}  // namespace

std::optional<Bytes> escp_page(const DkRoll& roll, const Bitmap& dots) {
  if (dots.height() > kLongestPage) return std::nullopt;
  const auto images = brother::join_images(brother::cover_with_images(dots, 1), kMostImages);
  if (images.size() > kMostImages) return std::nullopt;

  const Dots length =
      roll.is_tape() ? std::max(dots.height(), kShortestPage) : roll.printable.height;
  Bytes page = roll.is_tape() ? specify_page_length(length) : Bytes{};
  std::optional<Dots> band_top;
  for (Rect image : images) {
    // Passing the bottom margin would start printing (section 5.5), so the last band moves up and
    // repeats some dots of the one before.
    image.top = std::min(image.top, length - image.height);
    if (image.top != band_top) append(page, move_down_to(image.top));
    band_top = image.top;
    append(page, brother::move_across(image.left));
    append(page, brother::select_bit_image(kDotForDotImage, to_columns(dots, image)));
  }
  return page;
}

}  // namespace platen::brother_ql
