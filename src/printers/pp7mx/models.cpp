#include "printers/pp7mx/models.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "printers/pp7mx/encoder.hpp"

namespace platen::pp7mx {
namespace {

// What the widest head leaves on each side of 80 mm paper.
constexpr Dots kSideMargin = ((80_mm).dots(kDpi) - kWidestHead) / 2;

// Receipt printers use 48 mm of a 58 mm roll.
constexpr Dots kNarrowRoll = (58_mm).dots(kDpi);
constexpr Dots kNarrowRollLine = 384;

// Whole bands only: one that hung over the end of a ticket would waste the next.
Dots ticket_rows(const JobOptions& job, Millimetres length) {
  const Dots pitch = length.dots(kDpi);
  if (pitch < std::max({job.mark_height, job.mark_to_cut, job.ticket_margin}) + kBandRows) {
    throw Error("A ticket of ", length.value,
                " mm must be longer by 3 mm than MarkHeight, MarkToCut and MarkTopMargin");
  }
  return (pitch - job.ticket_margin) / kBandRows * kBandRows;
}

class ReceiptDriver : public Driver {
 public:
  Layout layout(const Settings& settings, const PageRequest& request) const override {
    const JobOptions job(settings);
    Stock stock = request.stock;
    stock.form = job.tracking == Tracking::mark ? Form::label : Form::roll;
    const Size paper{stock.width.dots(kDpi), stock.length.dots(kDpi)};
    const Dots line = paper.width <= kNarrowRoll ? kNarrowRollLine : job.head_dots;
    const Dots width = std::min(line, paper.width - 2 * kSideMargin);
    const Dots length = stock.form == Form::label ? ticket_rows(job, stock.length) : paper.height;
    return {std::move(stock),
            {kDpi, kDpi},
            {(paper.width - width) / 2, job.ticket_margin, width, length},
            job.tracking != Tracking::mark};
  }

  std::unique_ptr<Encoder> make_encoder(const Settings& settings, Sink sink) const override {
    return pp7mx::make_encoder(JobOptions(settings), std::move(sink));
  }
};

}  // namespace

std::vector<Model> models() {
  constexpr Millimetres side = Millimetres::from_dots(kSideMargin, kDpi);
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
  // The manual gives none. Obeying XOFF costs nothing where the printer never sends it.
  model.serial = {9600, Parity::none, Flow::soft};
  return {model};
}

}  // namespace platen::pp7mx
