#include "printers/b_sp2d/encoder.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "printers/b_sp2d/graphics.hpp"
#include "printers/b_sp2d/issues.hpp"
#include "printers/b_sp2d/media.hpp"

namespace platen::b_sp2d {
namespace {

struct Drawing {
  LabelSize size;
  Bytes graphics;
};

void check_printable(const Page& page) {
  if (!page.png.empty()) throw Error("The B-SP2D prints black and white only");
  const Size size = page.dots.size();
  const bool too_long =
      page.layout.stock.form != Form::roll && size.height > page.layout.printable.height;
  if (size.width > kHeadDots || too_long) {
    throw Error("A page of ", size.width, " x ", size.height, " dots does not fit on ",
                page.layout.stock.label);
  }
}

class TpclEncoder final : public Encoder {
 public:
  TpclEncoder(Settings settings, Sink sink)
      : settings_(std::move(settings)), sink_(std::move(sink)) {}

  void start_page(const Page& page, int copies) override {
    check_printable(page);
    const std::vector<Drawing> drawings = draw(page.layout, page.dots);
    const Sensor sensor = sensor_for(settings_, page.layout);
    // 5.8.1: while it peels, the printer issues one label whatever the count.
    const bool counted = settings_.is("CopyMethod", "Count") && drawings.size() == 1;
    const int most_at_once = counted ? kMaxIssueCount : 1;
    for (int left = copies; left > 0; left -= most_at_once) {
      for (const Drawing& drawing : drawings) print(drawing, std::min(left, most_at_once), sensor);
    }
  }

  // With no cutter, the last page ends like any other.
  void finish_page(bool /*last*/) override {}

 private:
  std::optional<int> number(std::string_view option) const {
    return parse_int(settings_.choice(option));
  }

  std::vector<Drawing> draw(const Layout& layout, const Bitmap& dots) const {
    if (layout.stock.form != Form::roll) {
      const Millimetres gap{static_cast<double>(number("LabelGap").value_or(0))};
      return {{label_size(layout, gap), draw_rows(dots, 0, dots.height())}};
    }
    std::vector<Drawing> drawings;
    for (const Issue& issue : receipt_issues(dots)) {
      drawings.push_back({issue.size, draw_rows(dots, issue.top, issue.rows)});
    }
    return drawings;
  }

  void start_job() {
    sink_(select_tpcl_mode());
    if (const auto back = number("PrintPosition")) sink_(adjust_position({*back * 10}));
    if (const auto steps = number("Density")) sink_(adjust_density(*steps));
  }

  // The printer stores the size, so it is sent only when it changes.
  void use_size(LabelSize size, Sensor sensor) {
    if (size == size_) return;
    size_ = size;
    sink_(set_label_size(size));
    if (sensor != Sensor::none && settings_.is("AlignFeed", "On")) sink_(feed_label(sensor));
  }

  void print(const Drawing& drawing, int count, Sensor sensor) {
    if (!size_) start_job();
    use_size(drawing.size, sensor);
    Bytes commands = clear_image_buffer();
    append(commands, drawing.graphics);
    append(commands, issue_labels(count, sensor));
    sink_(commands);
  }

  Settings settings_;
  Sink sink_;
  std::optional<LabelSize> size_;  // the last one sent
};

}  // namespace

std::unique_ptr<Encoder> make_tpcl_encoder(const Settings& settings, Sink sink) {
  return std::make_unique<TpclEncoder>(settings, std::move(sink));
}

}  // namespace platen::b_sp2d
