#include "printers/pp7mx/encoder.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"

namespace platen::pp7mx {
namespace {

struct PageBody {
  Bytes bands;
  Bitmap tail;  // the last rows, if they do not fill their band
};

PageBody encode_body(const Bitmap& dots, ImageCommand command) {
  const Dots whole = rows_in_whole_bands(dots);
  // A page shorter than one band is padded, so that every page prints something of its own.
  if (whole == dots.height() || dots.height() < kBandRows) return {encode_bands(dots, command), {}};
  return {encode_bands(dots.cropped({0, 0, dots.width(), whole}), command),
          dots.cropped({0, whole, dots.width(), dots.height() - whole})};
}

Bitmap stacked(const Bitmap& upper, const Bitmap& lower) {
  Bitmap both(std::max(upper.width(), lower.width()), upper.height() + lower.height());
  both.draw(upper, 0, 0);
  both.draw(lower, 0, upper.height());
  return both;
}

class ReceiptEncoder : public Encoder {
 public:
  ReceiptEncoder(const JobOptions& options, Sink sink)
      : options_(options), sink_(std::move(sink)) {}

  void start_page(const Page& page, int copies) override {
    check(page);
    send_setup(page.layout);
    std::optional<PageBody> alone;
    for (int copy = 1; copy <= copies; ++copy) {
      if (has_tail()) {
        send_body(encode_body(stacked(tail_, page.dots), options_.image_command));
      } else {
        if (!alone) alone = encode_body(page.dots, options_.image_command);
        send_body(*alone);
      }
      const bool depends_on_last = options_.cuts.depends_on_last(pages_) || has_tail();
      if (copy < copies || !depends_on_last) end_page(false);
    }
  }

  void finish_page(bool last) override {
    if (pages_ == 0) return;
    // A job whose next page was refused still owes its tail and its cut.
    const bool owes_end = last && (has_tail() || options_.cuts.depends_on_last(pages_));
    if (page_open_ || owes_end) end_page(last);
    if (last && options_.drawer_after) {
      Bytes out;
      pulse_drawer(out, *options_.drawer_after);
      sink_(out);
    }
  }

 private:
  bool has_tail() const { return tail_.height() > 0; }

  void check(const Page& page) const {
    if (page.dots.height() == 0) throw Error("The PP7MX prints only black-and-white pages");
    if (page.dots.width() > options_.head_dots) {
      throw Error("The page is ", page.dots.width(), " dots wide, but the print head has ",
                  options_.head_dots);
    }
  }

  MarkGeometry geometry(const Layout& layout) const {
    return {.detect = options_.tracking == Tracking::mark,
            .pitch = layout.stock.length.dots(kDpi),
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
    ticket_rest_ = marks.detect ? marks.pitch - layout.printable.bottom() : 0;
    if (first && options_.drawer_before) pulse_drawer(out, *options_.drawer_before);
    if (!out.empty()) sink_(out);
  }

  void send_body(const PageBody& body) {
    sink_(body.bands);
    tail_ = body.tail;
    ++pages_;
    page_open_ = true;
  }

  // A band takes 24 rows of paper however few it fills, so a tail printed here would leave a white
  // seam. Where the paper runs on, the tail opens the next page's first band.
  void end_page(bool last) {
    const bool cut = options_.cuts.cuts_after(pages_, last);
    Bytes out;
    if (cut || last) out = encode_bands(std::exchange(tail_, {}), options_.image_command);
    print_and_feed(out, ticket_rest_);
    if (cut) {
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
  Bitmap tail_;
  Dots ticket_rest_ = 0;  // from the printable area to the end of a marked ticket
  int pages_ = 0;
  bool page_open_ = false;
};

}  // namespace

std::unique_ptr<Encoder> make_encoder(const JobOptions& options, Sink sink) {
  return std::make_unique<ReceiptEncoder>(options, std::move(sink));
}

}  // namespace platen::pp7mx
