#include "printers/pp7mx/models.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "printers/pp7mx/encoder.hpp"

namespace platen::pp7mx {
namespace {

// What the widest head leaves on 80 mm paper, both sides together.
constexpr Dots kSideMargins = (80_mm).dots(kDpi) - kWidestHead;

// Receipt printers use 48 mm of a 58 mm roll.
constexpr Dots kNarrowRoll = (58_mm).dots(kDpi);
constexpr Dots kNarrowRollLine = 384;

class ReceiptDriver : public Driver {
 public:
  Layout layout(const Settings& settings, const PageRequest& request) const override {
    const JobOptions job(settings);
    Stock stock = request.stock;
    stock.form = job.tracking == Tracking::mark ? Form::label : Form::roll;
    const Size paper{stock.width.dots(kDpi), stock.length.dots(kDpi)};
    if (stock.form == Form::label &&
        paper.height <= std::max({job.mark_height, job.mark_to_cut, job.ticket_margin})) {
      throw Error("A ticket of ", stock.length.value,
                  " mm must be longer than MarkHeight, MarkToCut and MarkTopMargin");
    }
    const Dots line = paper.width <= kNarrowRoll ? kNarrowRollLine : job.head_dots;
    const Dots width = std::min(line, paper.width - kSideMargins);
    return {
        std::move(stock),
        {kDpi, kDpi},
        {(paper.width - width) / 2, job.ticket_margin, width, paper.height - job.ticket_margin}};
  }

  std::unique_ptr<Encoder> make_encoder(const Settings& settings, Sink sink) const override {
    return pp7mx::make_encoder(JobOptions(settings), std::move(sink));
  }
};

}  // namespace

std::vector<Model> models() {
  constexpr Millimetres side = Millimetres::from_dots(kSideMargins / 2.0, kDpi);
  Model model;
  model.name = "pinnacle-pp7mx";
  model.manufacturer = "Pinnacle";
  model.product = "PP7MX";
  model.head_dpi = {kDpi, kDpi};
  model.head_dots = kWidestHead;
  model.render_dpi = {2 * kDpi, 2 * kDpi};
  model.halftone_density = true;
  model.stocks = {{"80mmRoll", "80 mm receipt roll", Form::roll, 80_mm, 297_mm},
                  {"58mmRoll", "58 mm receipt roll", Form::roll, 58_mm, 297_mm}};
  model.default_stock = "80mmRoll";
  model.custom_sizes = {40_mm, 80_mm, 10_mm, 10000_mm, side, side, 0_mm, 0_mm};
  model.options = options();
  model.driver = std::make_shared<ReceiptDriver>();
  return {model};
}

}  // namespace platen::pp7mx
