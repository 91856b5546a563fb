#include "job/page_builder.hpp"

#include "base/text.hpp"
#include "image/colour_page.hpp"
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

Bitmap copy_dots(RowSource& source, const Placement& placement, Size size) {
  Bitmap dots = read_bitmap(source);
  if (dots.size() == size && placement.x.offset == 0 && placement.y.offset == 0) return dots;
  return dots.cropped({-placement.x.offset, -placement.y.offset, size.width, size.height});
}

}  // namespace

Page build_page(const Job& job, PageSource& source, const Warn& warn) {
  const RowFormat& format = source.format();
  Page page{choose_layout(job, format, source.paper())};
  const Size size = page.layout.printable.size();
  page.length = size.height;
  const auto [placement, shrink] = fit_page(job, page.layout, format, source.paper());
  if (shrink < 1) {
    warn(
        concat("The page is larger than the printable area and was shrunk to ", shrink * 100, "%"));
  }

  const bool bilevel = format.pixels == Pixels::bilevel;
  if (bilevel && placement.x.scale == 1 && placement.y.scale == 1) {
    page.dots = copy_dots(source, placement, size);
    return page;
  }

  const HalftoneSettings halftoning = halftone_settings(job);
  const bool has_tones = job.model.colour && !bilevel && halftoning.mode != Halftone::threshold;
  const bool in_colour = has_tones && job.settings.is("ColorModel", "RGB");
  ConvertedRows converted(source, in_colour ? format.pixels : Pixels::grey);
  const bool snaps = job.settings.is("SnapBarcodes", "On");
  symbols::SnappingRows snapping(converted, placement, size, (200_mm).dots(format.dpi.y));
  Resampler resampled(snaps ? static_cast<RowSource&>(snapping) : converted, placement, size,
                      page.layout.dpi);
  if (has_tones) {
    ConvertedRows rgb(resampled, Pixels::rgb);
    auto [dots, png] = read_colour_page(rgb, halftoning.mode == Halftone::photo);
    page.dots = std::move(dots);
    page.png = std::move(png);
  } else {
    page.dots = halftone(resampled, halftoning);
  }
  snapping.finish();
  for (const symbols::Patch& patch : snapping.patches())
    page.dots.paste(patch.dots, patch.left, patch.top);
  return page;
}

}  // namespace platen
