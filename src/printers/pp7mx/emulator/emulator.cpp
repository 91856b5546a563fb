#include "printers/pp7mx/emulator/emulator.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "printers/pp7mx/emulator/bit_images.hpp"
#include "printers/pp7mx/emulator/line.hpp"
#include "printers/pp7mx/emulator/paper.hpp"
#include "printers/pp7mx/emulator/ranges.hpp"

namespace platen::pp7mx {
namespace {

constexpr int kLongestFeedInches = 40;  // (19), (28)
constexpr int kDefaultLinesPerInch = 6;

// What ESC @ resets.
struct Modes {
  Resolution units;  // motion units per inch; 0 for one dot
  std::optional<Dots> line_spacing;
  Dots left_margin = 0;
  Alignment alignment = Alignment::left;
  bool upside_down = false;
  bool page_mode = false;
};

// (42): fractions of a dot are discarded.
Dots to_dots(int count, int units, int dpi) { return units == 0 ? count : count * dpi / units; }

class ReceiptEmulator final : public Emulator {
 public:
  ReceiptEmulator(const EmulatorSetup& setup, Tray& tray)
      : tray_(tray),
        setup_(setup),
        dpi_(setup.model.head_dpi),
        paper_(setup),
        line_(paper_.printable_width()) {}

  void execute(const Command& command, ByteView bytes) override {
    // (7): CAN is enabled only in page mode.
    if (command.name == kFiller || (command.name == "CAN" && !modes_.page_mode)) return;
    const Syntax& syntax = identify(bytes);
    try {
      check_no_real_time_command(bytes);
      if (discards(syntax.op)) return tray_.add_event("data for the customer display");
      check_ranges(syntax, bytes);
      if (run_in_any_mode(syntax, bytes)) return;
      modes_.page_mode ? run_in_page_mode(syntax.op) : run_in_standard_mode(syntax, bytes);
    } catch (const Error& error) {
      throw Error(command.name, ": ", error.what());
    }
  }

  void finish() override {
    if (!paper_.empty()) tray_.add_sheet(paper_.take(Cut::none));
    if (modes_.page_mode) throw Error("The data ends in page mode");
    if (line_.has_data()) throw Error("The data ends with a line that was never printed");
  }

  void load(const Stock& stock) override {
    paper_.splice(Paper({setup_.model, stock, setup_.head_dots}));
    if (line_.at_start()) start_line();
  }

  Dots uncut_rows() const override { return paper_.length(); }
  Sheet tear_off(Dots rows) override { return paper_.tear_off(rows); }

  void discard_page(Dots kept_rows) override {
    paper_.shorten(kept_rows);
    start_line();
  }

  void power_cycle() override {
    modes_ = {};
    selected_ = true;
    start_line();
  }

 private:
  bool discards(Op op) const {
    return !selected_ && op != Op::select_device && op != Op::real_time_pulse &&
           op != Op::real_time_status;
  }

  bool run_in_any_mode(const Syntax& syntax, ByteView bytes) {
    switch (syntax.op) {
      case Op::unknown:
        throw Error("the manual does not define ",
                    to_hex(bytes.first(std::min<std::size_t>(bytes.size(), 3))));
      case Op::real_time_status:
      case Op::query:
        break;
      case Op::real_time_pulse:
        pulse(bytes[3]);
        break;
      case Op::drawer_pulse:
        pulse(bytes[2]);
        break;
      case Op::select_device:
        selected_ = selects_printer(bytes);
        break;
      case Op::initialize:
        initialize();
        break;
      case Op::motion_units:
        modes_.units = {bytes[2], bytes[3]};
        break;
      case Op::left_margin:
        set_left_margin(across(word_at(bytes, 2)));
        break;
      case Op::alignment:
        require_line_start();
        modes_.alignment = static_cast<Alignment>(bytes[2] % '0');
        break;
      case Op::upside_down:
        require_line_start();
        modes_.upside_down = (bytes[2] & 1) != 0;
        break;
      case Op::black_mark_setup:
        tray_.add_event(concat("black mark parameters ", as_text(bytes.subspan(6))));
        break;
      case Op::page_layout:
      case Op::other_setting:
        tray_.add_event(concat("setting ", syntax.name));
        break;
      default:
        return false;
    }
    return true;
  }

  void run_in_standard_mode(const Syntax& syntax, ByteView bytes) {
    switch (syntax.op) {
      case Op::text:
      case Op::tab:
        if (!line_.has_text()) tray_.add_event("text not drawn");
        line_.add_text();
        break;
      case Op::carriage_return:
        line_.move_to(0);
        break;
      case Op::line_feed:
        print_line(line_spacing());
        break;
      case Op::feed_lines:
        print_line(bytes[2] * line_spacing());
        break;
      case Op::feed_units:
        print_line(down(bytes[2]));
        break;
      case Op::line_spacing:
        modes_.line_spacing = down(bytes[2]);
        break;
      case Op::default_line_spacing:
        modes_.line_spacing.reset();
        break;
      case Op::absolute_position:
        line_.move_to(across(word_at(bytes, 2)));
        break;
      case Op::relative_position:
        line_.move_to(line_.position() + across(static_cast<std::int16_t>(word_at(bytes, 2))));
        break;
      case Op::bit_image:
        add_image(decode_bit_image(bytes));
        break;
      case Op::raster_image:
        require_empty_buffer();
        add_image(decode_raster_image(bytes));
        print_line(0);
        break;
      case Op::barcode:
        skip("barcode");
        break;
      case Op::print_symbol:
        skip("QR code");
        break;
      case Op::print_flash_image:
        skip("flash image");
        break;
      case Op::define_flash_images:
        require_line_start();
        tray_.add_event("flash images replaced");
        break;
      case Op::enter_page_mode:
        require_line_start();
        modes_.page_mode = true;
        break;
      case Op::cut:
        cut_in_mode(bytes);
        break;
      case Op::partial_cut:
        cut_in_place(Cut::partial);
        break;
      default:
        throw Error("allowed only in page mode");
    }
  }

  void run_in_page_mode(Op op) {
    switch (op) {
      case Op::print_page:
      case Op::print_page_and_leave:
        tray_.add_event("page mode not drawn");
        skip_rows();
        modes_.page_mode = op == Op::print_page;
        break;
      case Op::leave_page_mode:
        modes_.page_mode = false;
        break;
      case Op::enter_page_mode:
      case Op::raster_image:
      case Op::print_flash_image:
      case Op::define_flash_images:
      case Op::cut:
      case Op::partial_cut:
        throw Error("not allowed in page mode");
      default:
        break;
    }
  }

  Dots across(int count) const { return to_dots(count, modes_.units.x, dpi_.x); }
  Dots down(int count) const { return to_dots(count, modes_.units.y, dpi_.y); }
  Dots line_spacing() const { return modes_.line_spacing.value_or(dpi_.y / kDefaultLinesPerInch); }

  void require_line_start() const {
    if (!line_.at_start()) throw Error("allowed only at the start of a line");
  }
  void require_empty_buffer() const {
    if (line_.has_data()) throw Error("the print buffer holds a line that was not printed");
  }

  void pulse(Byte pin) { tray_.add_event((pin & 1) == 0 ? "drawer pin 2" : "drawer pin 5"); }

  void initialize() {
    if (line_.has_data()) tray_.add_event("print buffer discarded");
    modes_ = {};
    start_line();
  }

  void set_left_margin(Dots margin) {
    require_line_start();
    modes_.left_margin = std::min(margin, paper_.printable_width());
    start_line();
  }

  void start_line() { line_ = Line(paper_.printable_width() - modes_.left_margin); }

  void add_image(const Bitmap& image) {
    if (modes_.upside_down) throw Error("upside-down mode is defined only for characters");
    if (line_.has_text()) return tray_.add_event("image after text not drawn");
    line_.add_image(image);
  }

  // The head is one row of dots, so printing a line feeds at least its height.
  void print_line(Dots feed) {
    feed = std::min(feed, kLongestFeedInches * dpi_.y);
    if (line_.has_data()) {
      paper_.print(line_.dots(), modes_.left_margin + line_.indent(modes_.alignment));
      feed = std::max(0, feed - kBandRows);
    }
    paper_.feed(feed);
    start_line();
  }

  void skip(std::string_view what) {
    require_empty_buffer();
    tray_.add_event(concat(what, " not drawn"));
    skip_rows();
  }

  // One white band stands for what is not drawn, so that it still makes a sheet.
  void skip_rows() { print_line(kBandRows); }

  // (43): only function B, which has the longer command, brings the last row past the blade.
  void cut_in_mode(ByteView bytes) {
    const Byte mode = bytes[2];
    if (bytes.size() == 3) return cut_in_place((mode & 1) == 0 ? Cut::full : Cut::partial);
    require_empty_buffer();
    paper_.feed_to_mark();
    paper_.feed(down(bytes[3]));
    cut(mode == 65 ? Cut::full : Cut::partial);
  }

  void cut_in_place(Cut style) {
    require_empty_buffer();
    if (paper_.ends_in_ink()) throw Error("the last printed rows have not reached the blade");
    cut(style);
  }

  void cut(Cut style) {
    start_line();
    if (paper_.empty()) return tray_.add_event("cut with nothing printed");
    tray_.add_sheet(paper_.take(style));
  }

  Tray& tray_;
  EmulatorSetup setup_;
  Resolution dpi_;
  Paper paper_;
  Line line_;
  Modes modes_;
  bool selected_ = true;
};

}  // namespace

std::unique_ptr<Emulator> make_emulator(const EmulatorSetup& setup, Tray& tray) {
  return std::make_unique<ReceiptEmulator>(setup, tray);
}

}  // namespace platen::pp7mx
