#include "printers/pp7mx/encoder.hpp"

#include "base/error.hpp"

namespace platen::pp7mx {
namespace {

class ReceiptEncoder : public Encoder {
 public:
  ReceiptEncoder(const JobOptions& options, Sink sink)
      : options_(options), sink_(std::move(sink)) {}

  void start_page(const Page& page, int copies) override {
    check(page);
    const Bytes bands = encode_bands(page.dots, options_.image_command);
    send_setup(page.layout);
    for (int copy = 1; copy <= copies; ++copy) {
      sink_(bands);
      ++pages_;
      page_open_ = true;
      if (copy < copies || !options_.cuts.depends_on_last(pages_)) end_page(false);
    }
  }

  void finish_page(bool last) override {
    if (page_open_) end_page(last);
    if (last && pages_ > 0 && options_.drawer_after) {
      Bytes out;
      pulse_drawer(out, *options_.drawer_after);
      sink_(out);
    }
  }

 private:
  void check(const Page& page) const {
    if (page.dots.height() == 0) throw Error("The PP7MX prints only black-and-white pages");
    if (page.dots.width() > options_.head_dots) {
      throw Error("The page is ", page.dots.width(), " dots wide, but the print head has ",
                  options_.head_dots);
    }
  }

  MarkGeometry geometry(const Layout& layout) const {
    return {.detect = options_.tracking == Tracking::mark,
            .pitch = layout.printable.bottom(),
            .mark_height = options_.mark_height,
            .mark_to_print = options_.mark_to_cut + options_.ticket_margin,
            .mark_to_cut = options_.mark_to_cut,
            .print_length = layout.printable.height,
            .left_margin = 0,
            .print_width = options_.head_dots};
  }

  void send_setup(const Layout& layout) {
    Bytes out;
    const bool first = pages_ == 0;
    if (first) {
      select_printer(out);
      initialize(out);
      set_motion_unit_to_one_dot(out);
    }
    // The printer may keep the geometry in flash, so it is sent no more often than needed.
    const MarkGeometry marks = geometry(layout);
    if (marks.detect ? marks != marks_sent_ : first && options_.tracking == Tracking::none) {
      set_black_mark(out, marks);
      marks_sent_ = marks;
    }
    if (first && options_.drawer_before) pulse_drawer(out, *options_.drawer_before);
    if (!out.empty()) sink_(out);
  }

  void end_page(bool last) {
    Bytes out;
    if (options_.cuts.cuts_after(pages_, last)) {
      feed_to_blade_and_cut(out, options_.cut_style);
    } else {
      print_and_feed(out, options_.ticket_margin);
      end_uncut_page(out);
    }
    page_open_ = false;
    sink_(out);
  }

  JobOptions options_;
  Sink sink_;
  MarkGeometry marks_sent_;
  int pages_ = 0;
  bool page_open_ = false;
};

}  // namespace

std::unique_ptr<Encoder> make_encoder(const JobOptions& options, Sink sink) {
  return std::make_unique<ReceiptEncoder>(options, std::move(sink));
}

}  // namespace platen::pp7mx
