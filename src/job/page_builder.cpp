#include "job/page_builder.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "image/halftone.hpp"
#include "image/symbols/snapping_rows.hpp"
#include "job/placement.hpp"

namespace platen {
namespace {

HalftoneSettings halftone_settings(const Job& job) {
  HalftoneSettings settings;
  if (job.settings.is("Halftone", "Threshold")) settings.mode = Halftone::threshold;
  if (job.settings.is("Halftone", "Photo")) settings.mode = Halftone::photo;
  if (job.model.halftone_density) {
    settings.darkness = parse_int(job.settings.choice("Density")).value_or(0);
  }
  return settings;
}

Bitmap copy_dots(PageSource& source, const Placement& placement, Size size) {
  Bitmap dots = source.read_dots();
  if (dots.size() == size && placement.x.offset == 0 && placement.y.offset == 0) return dots;
  return dots.cropped({-placement.x.offset, -placement.y.offset, size.width, size.height});
}

// The rows of the source that barcodes are looked for in, within a bound on memory.
Dots snapping_window(const RowFormat& format) {
  constexpr int most_pixels = 24 << 20;
  return std::min((200_mm).dots(format.dpi.y), most_pixels / format.size.width);
}

PageImage draw_tones(const Job& job, RowSource& source, const Placement& placement,
                     const Layout& layout) {
  const RowFormat& format = source.format();
  const Size size = layout.printable.size();
  const HalftoneSettings halftoning = halftone_settings(job);
  const bool has_tones = job.model.colour && format.pixels != Pixels::bilevel &&
                         halftoning.mode != Halftone::threshold;
  const bool in_colour = has_tones && job.settings.is("ColorModel", "RGB");
  ConvertedRows converted(source, in_colour ? format.pixels : Pixels::grey);
  const bool snaps = job.settings.is("SnapBarcodes", "On");
  symbols::SnappingRows snapping(converted, placement, size, snapping_window(format));
  Resampler resampled(snaps ? static_cast<RowSource&>(snapping) : converted, placement, size,
                      layout.dpi);
  ConvertedRows rgb(resampled, Pixels::rgb);
  PageImage image = has_tones ? read_colour_page(rgb, halftoning.mode == Halftone::photo)
                              : halftone(resampled, halftoning);
  snapping.finish();
  for (const symbols::Patch& patch : snapping.patches()) {
    std::visit([&](auto& held) { held.paste(patch.dots, patch.left, patch.top); }, image);
  }
  return image;
}

}  // namespace

DrawnPage build_page(const Job& job, PageSource& source, const Warn& warn) {
  const RowFormat& format = source.format();
  const Layout layout = choose_layout(job, format, source.paper());
  const auto [placement, shrink] = fit_page(job, layout, format, source.paper());
  if (shrink < 1) {
    warn(
        concat("The page is larger than the printable area and was shrunk to ", shrink * 100, "%"));
  }
  if (format.pixels == Pixels::bilevel && placement.x.scale == 1 && placement.y.scale == 1) {
    return {layout, copy_dots(source, placement, layout.printable.size()), true};
  }
  return {layout, draw_tones(job, source, placement, layout)};
}

}  // namespace platen
