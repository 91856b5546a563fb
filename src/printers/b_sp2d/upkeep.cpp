#include "printers/b_sp2d/upkeep.hpp"

#include "base/text.hpp"
#include "printers/b_sp2d/issues.hpp"
#include "printers/b_sp2d/media.hpp"

namespace platen::b_sp2d {
namespace {

LabelSize size_to_feed(const Settings& settings, const Layout& layout) {
  if (layout.stock.form == Form::roll) {
    return receipt_issues(Bitmap(kHeadDots, kRollFeed.dots(layout.dpi.y))).front().size;
  }
  return label_size(layout, {parse_decimal(settings.choice("LabelGap")).value_or(0)});
}

// 5.8.2: a feed is as long as the label size last set.
Bytes feed(const Settings& settings, const Layout& layout) {
  Bytes out = select_tpcl_mode();
  append(out, set_label_size(size_to_feed(settings, layout)));
  append(out, feed_label(sensor_for(settings, layout)));
  return out;
}

}  // namespace

Upkeep upkeep(const Model& /*model*/) { return {.reports_levels = true, .feed = feed}; }

}  // namespace platen::b_sp2d
