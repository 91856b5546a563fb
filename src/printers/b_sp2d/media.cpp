#include "printers/b_sp2d/media.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace platen::b_sp2d {
namespace {

// 5.3.1, available media size
constexpr Millimetres kLongestLabel = 160_mm;
constexpr Millimetres kLongestMarkedReceipt = 500_mm;
constexpr Dots kShortestPrintLength = 56;

bool fits(Millimetres length, Millimetres longest) {
  return length <= longest || length.matches(longest);
}

Form form_of(const Settings& settings, const Stock& stock) {
  if (settings.is("MediaTracking", "Gap") || settings.is("MediaTracking", "Mark")) {
    return Form::label;
  }
  const bool guess = stock.keyword == kCustomStock && settings.is("MediaTracking", "Auto");
  return guess && fits(stock.length, kLongestLabel) ? Form::label : stock.form;
}

}  // namespace

Layout lay_out(const Settings& settings, const Stock& stock) {
  Layout layout{stock, kHeadDpi, {}};
  layout.stock.form = form_of(settings, stock);
  if (layout.stock.form == Form::label) {
    const bool marked = settings.is("MediaTracking", "Mark");
    const Millimetres longest = marked ? kLongestMarkedReceipt : kLongestLabel;
    if (!fits(stock.length, longest)) {
      throw Error("The B-SP2D takes ", marked ? "marked paper" : "labels", " up to ", longest.value,
                  " mm long, not ", stock.length.value, " mm; use MediaTracking=None for a roll");
    }
    layout.stock.length = std::min(stock.length, longest);
  }
  const Dots paper_width = stock.width.dots(kHeadDpi.x);
  const Dots width = std::min(paper_width, kHeadDots);
  const Dots top = layout.stock.form == Form::label ? kLabelTopMargin.dots(kHeadDpi.y) : 0;
  const Dots bottom = layout.stock.length.dots(kHeadDpi.y);
  layout.printable = {(paper_width - width) / 2, top, width, bottom - top};
  layout.seamless = layout.stock.form == Form::roll;
  return layout;
}

LabelSize label_size(const Layout& layout, Millimetres gap) {
  return {Tenths::of({layout.stock.length.value + gap.value}),
          Tenths::holding(std::max(layout.printable.height, kShortestPrintLength))};
}

Sensor sensor_for(const Settings& settings, const Layout& layout) {
  if (layout.stock.form == Form::roll || settings.is("MediaTracking", "None")) return Sensor::none;
  return settings.is("MediaTracking", "Mark") ? Sensor::reflective : Sensor::transmissive;
}

}  // namespace platen::b_sp2d
