#include "job/placement.hpp"

#include <algorithm>
#include <cmath>

namespace platen {
namespace {

// Renderers round the imageable area, so a raster may be this much larger than it.
constexpr double kRoundingDots = 2;

bool has_size(const Stock& stock, const SourcePaper& paper) {
  return stock.width.matches(paper.width) && stock.length.matches(paper.length);
}

// One axis of a source and of the printable area, in dots.
struct Axis {
  double scale;
  double start;
  double extent;
  Dots printable_start;
  Dots printable_extent;
  bool whole_paper;  // rendered with its margins, as PWG and Apple rasters are

  double excess() const { return extent - printable_extent; }
  bool fits() const { return excess() <= kRoundingDots; }

  AxisMap placed() const {
    const double wanted = start - printable_start;
    return {scale, nearest_dot(std::clamp(wanted, 0.0, std::max(0.0, std::floor(-excess()))))};
  }
};

std::pair<Axis, Axis> axes(const Layout& layout, const RowFormat& format,
                           const SourcePaper& paper) {
  const auto axis = [](Dots pixels, int pixel_dpi, int dpi, Millimetres start, Millimetres side,
                       Dots printable_start, Dots printable_extent) {
    const double scale = static_cast<double>(dpi) / pixel_dpi;
    return Axis{scale,
                start.value * dpi / kMillimetresPerInch,
                pixels * scale,
                printable_start,
                printable_extent,
                Millimetres::from_dots(pixels, pixel_dpi).matches(side)};
  };
  const Rect& area = layout.printable;
  return {axis(format.size.width, format.dpi.x, layout.dpi.x, paper.left, layout.stock.width,
               area.left, area.width),
          axis(format.size.height, format.dpi.y, layout.dpi.y, paper.top, layout.stock.length,
               area.top, area.height)};
}

// The part of a whole-paper source that the print dialog promised to print.
Axis without_margins(Axis axis, double margin_before, double promised_extent) {
  if (!axis.whole_paper || axis.fits()) return axis;
  axis.start = margin_before;
  axis.extent = promised_extent;
  return axis;
}

}  // namespace

Layout choose_layout(const Job& job, const RowFormat& format, const SourcePaper& paper) {
  const auto layout_on = [&](const Stock& stock) {
    const bool bilevel = format.pixels == Pixels::bilevel;
    return job.model.driver->layout(job.settings,
                                    {stock, bilevel ? std::optional(format.dpi) : std::nullopt});
  };
  Layout wanted = layout_on(job.stock);
  if (has_size(job.stock, paper)) return wanted;
  for (const Stock& stock : job.model.stocks) {
    if (has_size(stock, paper)) return layout_on(stock);
  }

  if (wanted.stock.form == Form::roll && job.stock.width.matches(paper.width)) {
    // The same roll, where a custom size might be taken for a label.
    Stock roll = job.stock;
    roll.length = job.model.custom_stock(paper.width, paper.length).length;
    return layout_on(roll);
  }

  // A raster made by a program gives its own size as the paper's, and belongs on the job's stock.
  const auto [across, along] = axes(wanted, format, paper);
  if (across.fits()) {
    if (along.fits()) return wanted;
    if (wanted.stock.form == Form::roll) {
      const Dots margins = wanted.stock.length.dots(wanted.dpi.y) - wanted.printable.height;
      const auto length = Millimetres::from_dots(along.extent + margins, wanted.dpi.y);
      return layout_on(job.model.custom_stock(job.stock.width, length));
    }
  }
  return layout_on(job.model.custom_stock(paper.width, paper.length));
}

Fitting fit_page(const Job& job, const Layout& layout, const RowFormat& format,
                 const SourcePaper& paper) {
  auto [across, along] = axes(layout, format, paper);
  // The margins of a custom size may be narrower than those of the roll it stands for.
  const CustomSizes& custom = job.model.custom_sizes;
  across.whole_paper |=
      Millimetres::from_dots(format.size.width, format.dpi.x)
          .matches({layout.stock.width.value - custom.left.value - custom.right.value});
  if (across.fits() && along.fits()) return {{across.placed(), along.placed()}};

  const Layout promised = job.model.driver->layout(Settings(job.model), {layout.stock, {}});
  const double to_x = static_cast<double>(layout.dpi.x) / promised.dpi.x;
  const double to_y = static_cast<double>(layout.dpi.y) / promised.dpi.y;
  const Rect& area = promised.printable;
  const Axis x = without_margins(across, area.left * to_x, area.width * to_x);
  const Axis y = without_margins(along, area.top * to_y, area.height * to_y);
  const double shrink =
      x.fits() && y.fits() ? 1
                           : std::min(x.printable_extent / x.extent, y.printable_extent / y.extent);
  const auto place = [shrink](const Axis& source, Axis content) {
    const double margin = (content.start - source.start) * shrink;
    content.extent *= shrink;
    return AxisMap{source.scale * shrink, content.placed().offset - nearest_dot(margin)};
  };
  return {{place(across, x), place(along, y)}, shrink};
}

}  // namespace platen
