#include "printers/brother_ql/encoder.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "printers/brother_ql/commands.hpp"
#include "printers/brother_ql/escp_page.hpp"
#include "printers/brother_ql/raster_page.hpp"
#include "printers/cut_plan.hpp"

namespace platen::brother_ql {
namespace {

class QlEncoder : public Encoder {
 public:
  QlEncoder(const Hardware& hardware, const Settings& settings, Sink sink)
      : hardware_(hardware),
        sink_(std::move(sink)),
        cuts_(settings),
        escp_only_(settings.is("CommandSet", "ESCP")),
        prefer_quality_(settings.is("PrintQuality", "Quality")),
        raster_(!hardware.escp || prefer_quality_ || settings.is("CommandSet", "Raster")) {}

  void start_page(const Page& page, int copies) override {
    const DkRoll& roll = roll_for(hardware_, page.layout.stock);
    const Dots lines = raster_line_count(roll, page.dots);
    const auto escp = raster_ ? std::nullopt : escp_page(roll, page.dots);
    if (!escp && escp_only_) {
      throw Error("The page is too long for ESC/P, which takes 1 m of tape and ", kMostImages,
                  " bands of 4 mm; use CommandSet=Auto or Raster");
    }
    // A Raster job must end with Control-Z, so the pages after a Raster page stay in Raster mode.
    raster_ = !escp;
    const Bytes lines_data = raster_ ? raster_lines(hardware_, roll, page.dots, lines) : Bytes{};
    for (int copy = 0; copy < copies; ++copy) {
      finish_page(false);
      ++page_;
      page_open_ = true;
      if (escp) {
        send_escp_page(*escp);
      } else {
        sink_(raster_header(roll, lines));
        sink_(lines_data);
      }
    }
  }

  void finish_page(bool last) override {
    if (!page_open_) return;
    page_open_ = false;
    Bytes end = raster_ ? Bytes{} : specify_cutting(cuts_.cuts_after(page_, last));
    append(end, raster_ ? print_page(last) : brother::form_feed());
    sink_(end);
  }

 private:
  Dots raster_line_count(const DkRoll& roll, const Bitmap& dots) const {
    if (!roll.is_tape()) return roll.printable.height;
    if (dots.height() + 2 * kTapeMargin > hardware_.longest_tape) {
      throw Error("The page is too long: the ", hardware_.product, " prints at most ",
                  decimal(Millimetres::from_dots(hardware_.longest_tape, kHeadDpi).value, 0),
                  " mm of tape at a time");
    }
    return std::max(dots.height(), hardware_.shortest_tape);
  }

  void send_escp_page(ByteView page) {
    if (page_ == 1) {
      Bytes setup = switch_command_mode(CommandMode::escp);
      append(setup, brother::initialize());
      // ESC @ restores the orientation and alignment stored in the printer (section 5.10).
      append(setup, select_portrait());
      append(setup, align_left());
      sink_(setup);
    }
    sink_(page);
    if (!cuts_.depends_on_last(page_)) finish_page(false);
  }

  Bytes raster_header(const DkRoll& roll, Dots lines) {
    Bytes header;
    if (first_raster_page_ == 0) {
      first_raster_page_ = page_;
      if (page_ == 1) header = brother::flush_input(hardware_.flush_nuls);
      append(header, brother::initialize());
    }
    if (hardware_.selects_mode) append(header, switch_command_mode(CommandMode::raster));
    if (hardware_.selects_status) append(header, notify_status(true));
    append(header, describe_page({roll, lines, page_ == first_raster_page_, prefer_quality_}));
    const int interval = raster_cut_interval();
    append(header, set_auto_cut(interval > 0));
    if (interval > 0) append(header, set_cut_interval(interval));
    append(header, set_cut_at_end(cuts_.cuts_at_end()));
    append(header, set_feed_margin(roll.feed_margin(hardware_)));
    if (hardware_.packbits) append(header, select_compression(true));
    return header;
  }

  // The printer counts Raster pages only. If ESC/P pages put its count out of step, each page
  // says for itself whether it is cut.
  int raster_cut_interval() const {
    const int interval = cuts_.interval();
    if (interval == 0 || (first_raster_page_ - 1) % interval == 0) return interval;
    return cuts_.cuts_after(page_, false) ? 1 : 0;
  }

  Hardware hardware_;
  Sink sink_;
  CutPlan cuts_;
  bool escp_only_;
  bool prefer_quality_;
  bool raster_;
  int page_ = 0;
  int first_raster_page_ = 0;
  bool page_open_ = false;
};

}  // namespace

std::unique_ptr<Encoder> make_encoder(const Hardware& hardware, const Settings& settings,
                                      Sink sink) {
  return std::make_unique<QlEncoder>(hardware, settings, std::move(sink));
}

}  // namespace platen::brother_ql
