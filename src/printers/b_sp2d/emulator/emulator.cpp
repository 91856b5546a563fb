#include "printers/b_sp2d/emulator/emulator.hpp"

#include <algorithm>
#include <map>

#include "base/error.hpp"
#include "printers/b_sp2d/emulator/fields.hpp"
#include "printers/b_sp2d/emulator/paper_path.hpp"
#include "printers/b_sp2d/parser/framing.hpp"

namespace platen::b_sp2d {
namespace emulated {
namespace {

using syntax::Spec;

constexpr std::size_t kLargestSave = 65536;  // 5.12.1

Sensor read_sensor(Fields& fields) {
  constexpr Sensor kByCode[] = {Sensor::none, Sensor::reflective, Sensor::transmissive,
                                Sensor::transmissive, Sensor::reflective};
  return kByCode[fields.packed_number("the sensor", 1, 0, 4)];
}

int read_save_number(Fields& fields) {
  fields.expect(';');
  return fields.number("the number", {2, 2}, 1, 99);
}

class Printer : public Emulator {
 public:
  Printer(const EmulatorSetup& setup, Tray& tray) : tray_(tray), paper_(setup, tray) {}

  void execute(const Command& command, ByteView bytes) override {
    if (command.name == kFiller) return;
    const std::string_view text = as_text(bytes);
    if (command.name == syntax::kText && mode_.language() == syntax::kReceipt) {
      tray_.add_event("text not drawn");
      return;
    }
    const bool framed = command.name != syntax::kText && command.name != syntax::kUnknown;
    const Spec* spec = framed ? syntax::match_command(text).spec : nullptr;
    if (spec == nullptr) {
      throw Error("Not a command of ", mode_.name(),
                  " mode: ", to_hex(bytes.first(std::min<std::size_t>(bytes.size(), 12))));
    }
    try {
      check_mode(*spec, text);
      run(*spec, syntax::parameters_of(*spec, text));
    } catch (const Error& error) {
      throw Error(spec->name, ": ", error.what());
    }
  }

  void finish() override {
    paper_.tear_off();
    if (saving_ != 0) throw Error("ESC XO: the save was never terminated");
    if (!unissued_) return;
    unissued_ = false;
    throw Error("A page was drawn and never issued");
  }

  void load(const Stock& stock) override { paper_.load(stock); }
  Dots uncut_rows() const override { return paper_.strip_length(); }
  Sheet tear_off(Dots rows) override { return paper_.take_strip(rows); }

  void discard_page(Dots kept_rows) override {
    paper_.shorten_strip(kept_rows);
    unissued_ = false;
  }

  void power_cycle() override {
    buffer_ = {};
    unissued_ = false;
    saving_ = 0;
  }

 private:
  struct Save {
    std::vector<std::pair<const Spec*, std::string>> commands;
    std::size_t size = 0;
  };

  bool in_tpcl() const { return mode_.language() == syntax::kTpcl; }

  void check_mode(const Spec& spec, std::string_view text) const {
    if ((spec.languages & mode_.language()) == 0) {
      throw Error("not a command of ", mode_.name(), " mode");
    }
    if (text[0] == syntax::kOpeningBrace && !in_tpcl()) {
      throw Error("braces are not control codes in ", mode_.name(), " mode");
    }
    if (spec.shape == syntax::Shape::graphic &&
        syntax::stores_graphic(syntax::parameters_of(spec, text)) == in_tpcl()) {
      throw Error("this is not the graphic format of ", mode_.name(), " mode");
    }
  }

  void run(const Spec& spec, std::string_view parameters) {
    if (spec.role == Role::query) return;
    if (saving_ != 0 && syntax::is_saved(spec)) return save(spec, parameters);
    const std::string_view name = spec.name;
    Fields fields(parameters);
    if (name == "ESC M") return select_mode(parameters);
    if (name == "ESC WR" || name == "ESC @") return reset();
    if (name == "ESC XO") return start_save(fields);
    if (name == "ESC XP") return end_save();
    if (!in_tpcl()) return tray_.add_event(concat(name, " not drawn in ", mode_.name(), " mode"));
    run_tpcl(spec, fields);
  }

  void run_tpcl(const Spec& spec, Fields& fields) {
    const std::string_view code = spec.code();
    if (code == "D") return set_label_size(fields);
    if (code == "C") return clear(fields);
    if (code == "SG") return draw_graphic(fields.rest());
    if (code == "XR") return clear_area(fields);
    if (code == "XS") return issue(fields);
    if (code == "T") return feed(fields);
    if (code == "AX") return adjust_position(fields);
    if (code == "AY") return adjust_density(fields);
    if (code == "XQ") return call_save(fields);
    if (code == "J1" && !fields.rest().starts_with(";C")) saves_.clear();
    unissued_ = unissued_ || spec.role == Role::content;
    tray_.add_event(concat(spec.name, spec.role == Role::action ? "" : " not drawn"));
  }

  void select_mode(std::string_view parameters) {
    const std::optional<syntax::PrintMode> mode = syntax::PrintMode::selected_by(parameters);
    if (!mode) throw Error("no such print mode (5.3.3)");
    if (unissued_) throw Error("a page was drawn and never issued");
    if (mode->language() != mode_.language()) buffer_ = {};
    mode_ = *mode;
    tray_.add_event(concat("mode ", mode_.name()));
  }

  void reset() {
    power_cycle();
    tray_.add_event("reset");
  }

  // The printer would correct a value out of range, and print something other than was meant.
  void set_label_size(Fields& fields) {
    LabelSize size;
    size.pitch = fields.number("the pitch", kFourOrFiveDigits, 100, 5070);
    fields.expect(',');
    fields.number("the print width", kFourDigits, 480, 480);
    fields.expect(',');
    size.print_length = fields.number("the print length", kFourOrFiveDigits, 70, 5000);
    if (fields.accept(',')) fields.skip_reserved(4);
    fields.expect_end();
    if (size.print_length > size.pitch) throw Error("the print length exceeds the pitch");
    buffer_.set_size(size);
  }

  void clear(const Fields& fields) {
    fields.expect_end();
    buffer_.clear();
    unissued_ = false;
  }

  void draw_graphic(std::string_view parameters) {
    const std::optional<Graphic> graphic = decode_graphic(parameters);
    if (graphic) buffer_.draw(*graphic);
    if (!graphic) tray_.add_event("BMP or PCX graphic not drawn");
    if (graphic && graphic->left % 8 != 0) tray_.add_event("graphic moved to a byte boundary");
    unissued_ = true;
  }

  void clear_area(Fields& fields) {
    fields.expect(';');
    Dots corners[4] = {};
    for (int index = 0; index < 4; ++index) {
      const Digits digits = index % 2 == 0 ? kFourDigits : kFourOrFiveDigits;
      corners[index] = dots_in_tenths(fields.number("a coordinate", digits));
      fields.expect(',');
    }
    const bool reverse = fields.accept('B');
    if (!reverse) fields.expect('A');
    fields.expect_end();
    const auto [left, right] = std::minmax(corners[0], corners[2]);
    const auto [top, bottom] = std::minmax(corners[1], corners[3]);
    buffer_.clear_area({left, top, right - left, bottom - top}, reverse);
    unissued_ = true;
  }

  void issue(Fields& fields) {
    for (const char symbol : {';', 'I', ','}) fields.expect(symbol);
    const int count = fields.number("the number of labels", kFourDigits, 1, 9999);
    fields.expect(',');
    fields.skip_reserved(3);
    const Sensor sensor = read_sensor(fields);
    fields.skip_reserved(4);
    fields.packed_number("the status response", 1, 0, 1);
    fields.expect_end();
    paper_.issue(buffer_.dots(), buffer_.size(), sensor, count);
    unissued_ = false;
  }

  void feed(Fields& fields) {
    const Sensor sensor = read_sensor(fields);
    if (!fields.rest().empty()) fields.skip_reserved(4);
    fields.expect_end();
    paper_.feed(buffer_.size(), sensor);
    tray_.add_event("feed");
  }

  void adjust_position(Fields& fields) {
    fields.expect(';');
    const int sign = fields.sign();
    const int tenths = sign * fields.number("the feed value", {3, 3}, 0, 150);
    for (const std::size_t reserved : {4U, 3U}) {
      fields.expect(',');
      fields.skip_reserved(reserved);
    }
    fields.expect_end();
    paper_.set_backward_shift(dots_in_tenths(tenths));
    tray_.add_event(concat("position ", tenths / 10.0, " mm"));
  }

  void adjust_density(Fields& fields) {
    fields.expect(';');
    const int sign = fields.sign();
    const int steps = sign * fields.number("the density", {2, 2}, 0, 10);
    fields.expect(',');
    fields.number("the print mode", {1, 1}, 1, 1);
    const int division = fields.accept(',') ? fields.number("the head division", {1, 1}, 0, 3) : -1;
    fields.expect_end();
    tray_.add_event(concat("density ", steps));
    if (division >= 0) tray_.add_event(concat("head division ", division));
  }

  void start_save(Fields& fields) {
    saving_ = read_save_number(fields);
    saves_[saving_] = {};
    tray_.add_event(concat("save ", saving_, " written to flash"));
  }

  void save(const Spec& spec, std::string_view parameters) {
    if (!in_tpcl()) return;
    Save& save = saves_[saving_];
    save.size += spec.code().size() + parameters.size() + 3;
    if (save.size > kLargestSave) throw Error("a save holds at most 64 KB (5.12.1)");
    save.commands.emplace_back(&spec, parameters);
  }

  void end_save() {
    saving_ = 0;
    buffer_.clear();
    unissued_ = false;
  }

  void call_save(Fields& fields) {
    if (saving_ != 0) throw Error("the save must be terminated first (5.12.3)");
    const int number = read_save_number(fields);
    const auto found = saves_.find(number);
    if (found == saves_.end()) throw Error("nothing is saved as number ", number);
    for (const auto& [spec, parameters] : found->second.commands) run(*spec, parameters);
  }

  Tray& tray_;
  syntax::PrintMode mode_;
  ImageBuffer buffer_;
  PaperPath paper_;
  bool unissued_ = false;
  int saving_ = 0;  // the number being saved to
  std::map<int, Save> saves_;
};

}  // namespace
}  // namespace emulated

std::unique_ptr<Emulator> make_emulator(const EmulatorSetup& setup, Tray& tray) {
  return std::make_unique<emulated::Printer>(setup, tray);
}

}  // namespace platen::b_sp2d
