#include "printers/colorworks/emulator/emulator.hpp"

#include <algorithm>
#include <utility>

#include "printers/colorworks/emulator/modes.hpp"
#include "printers/colorworks/parser/commands.hpp"

namespace platen::colorworks {
namespace {

constexpr Dots kFarthest = 32000;
constexpr int kLargestQuantity = 99'999'999;
constexpr int kMostCopiesDrawn = 10'000;
constexpr std::size_t kLongestCommand = 500'000'000;

// ZPL II commands that set one mode of Appendix A.
constexpr std::pair<std::string_view, std::string_view> kModeCommands[] = {
    {"^LS", "LE,L"}, {"^LT", "LE,T"}, {"^MM", "MP,M"}, {"^MN", "LM,D"},
    {"^JM", "LR,M"}, {"~TA", "LP,O"}, {"~JS", "MF,B"}};

struct Field {
  Dots x = 0;
  Dots y = 0;
  bool from_right = false;
  bool from_bottom = false;
  bool drawn = false;
};

struct Format {
  std::optional<Canvas> canvas;
  Field field;
  bool stored = false;
  int copies = 1;
  int interval = 0;
  bool pauses = false;
  bool cut_at_end = false;
};

struct Placement {
  Dots home_x = 0;
  Dots home_y = 0;
  bool mirrored = false;
  bool rotated = false;
};

class LabelPrinter final : public Emulator {
 public:
  LabelPrinter(const EmulatorSetup& setup, Tray& tray)
      : tray_(tray), files_(tray), factory_(setup), saved_(setup), modes_(setup) {}

  void execute(const Command& command, ByteView bytes) override {
    if (command.name == kFiller) return;
    if (command.name == kMoreData) {
      if (held_bytes_.size() > kLongestCommand) throw Error(held_.name, ": the data is too long");
      held_bytes_ += as_text(bytes);
      if (bytes.size() < kLongestPiece) run_held();
      return;
    }
    if (command.name == "~DN") held_bytes_.clear();
    run_held();
    if (bytes.size() == kLongestPiece) {
      held_ = command;
      held_bytes_ = as_text(bytes);
    } else {
      run(command, as_text(bytes));
    }
  }

  void finish() override {
    run_held();
    if (!format_) return;
    format_.reset();
    throw Error("^XA: the format is never ended by ^XZ");
  }

  void load(const Stock& stock) override {
    for (Modes* modes : {&factory_, &saved_, &modes_}) modes->load(stock);
  }

  void discard_page(Dots /*kept_rows*/) override {
    format_.reset();
    held_bytes_.clear();
  }

  void power_cycle() override {
    restart();
    delimiter_ = ',';
    discarding_ = false;
  }

 private:
  void restart() {
    modes_ = saved_;
    placement_ = {};
    files_.erase_drive("R");
  }

  void run_held() {
    if (!held_bytes_.empty()) run(held_, std::exchange(held_bytes_, {}));
  }

  void run(const Command& command, std::string_view text) {
    const std::string_view name = command.name;
    if (name == kBlank) return;
    if (name == kUnknown || name == kStrayText) {
      throw Error("\"", excerpt(text), "\" is not an ESC/Label command");
    }
    const Parameters parameters(text.substr(std::min(name.size(), text.size())), delimiter_);
    try {
      if (name == "^XA") {
        if (format_) throw Error("the format before it is still open");
        format_.emplace();
        discarding_ = false;
      } else if (name[0] == '~') {
        control(command, parameters);
      } else if (!format_) {
        if (!discarding_) throw Error("a format command is invalid outside ^XA and ^XZ");
      } else if (name == "^XZ") {
        Format format = std::move(*format_);
        format_.reset();
        if (command.pages > 0) print(format);
      } else if (!format_->stored) {
        add_to_format(*format_, command, parameters);
      }
    } catch (const Error& error) {
      throw Error(name, ": ", error.what());
    }
  }

  void control(const Command& command, const Parameters& parameters) {
    const std::string_view name = command.name;
    if (name == "~DY") return files_.save_file(parameters);
    if (name == "~DG") return files_.save_graphic(parameters);
    if (command.role == Role::setting) return change_setting(name, parameters);
    if (command.role == Role::query) return;
    if (name == "~JX" || name == "~JA" || name == "~JP" || name == "~JR") {
      discarding_ = discarding_ || format_.has_value();
      format_.reset();
    }
    if (name == "~JR") restart();
    report(command.role == Role::action ? "action" : "not drawn", name, parameters);
  }

  void add_to_format(Format& format, const Command& command, const Parameters& parameters) {
    const std::string_view name = command.name;
    const bool comes_first = name == "^LH" || name == "^LR" || name == "^LS" || name == "^LT" ||
                             name == "^MU" || name == "^JM" || name == "^PM";
    if (comes_first && format.canvas) throw Error("it must come before the first field");
    if (command.role == Role::setting) return change_setting(name, parameters);
    if (command.role == Role::query || name == "^FX") return;
    if (name == "^FO" || name == "^FT") return place_field(format.field, name == "^FT", parameters);
    if (name == "^GF") return draw(format, format.field, field_graphic(parameters));
    if (name == "^IM") return draw(format, format.field, files_.find(parameters.text(0)));
    if (name == "^ID") return files_.remove(parameters.text(0));
    if (name == "^PQ") return set_quantity(format, parameters);
    if (name == "^JU") return save_or_restore(parameters.choice(0, "F/N/R/S"));
    if (name == "^FS") {
      format.field = {};
    } else if (name == "^IL") {
      Field home;
      draw(format, home, files_.find(parameters.text(0)));
    } else if (name == "^XG" &&
               parameters.number(1, 1, 10, 1) * parameters.number(2, 1, 10, 1) == 1) {
      draw(format, format.field, files_.find(parameters.text(0)));
    } else if (name == "^P(M" && parameters.choice(0, "BZ/CT") == "CT") {
      if (!modes_.has_cutter()) throw Error("cutting needs a cutter model");
      format.cut_at_end = true;
    } else {
      add_undrawn(format, command, parameters);
    }
  }

  void add_undrawn(Format& format, const Command& command, const Parameters& parameters) {
    const std::string_view name = command.name;
    if (name == "^JB") files_.erase_drive(parameters.choice(0, "E/B/A"));
    format.stored = name == "^DF";
    if (find_command(name)->prints) canvas_of(format);
    const bool acts = command.role == Role::action || name == "^P(M" || name == "^PH" ||
                      name == "^PP" || name == "^XB";
    report(acts ? "action" : "not drawn", name, parameters);
  }

  void change_setting(std::string_view name, const Parameters& parameters) {
    bool drawn = true;
    if (name == "^S(C") {
      parameters.allow_at_most(3);
      drawn = modes_.set(concat(parameters.text(0), ',', parameters.text(1)), parameters, 2);
    } else if (name == "^MU") {
      int index = 0;
      for (const std::string_view key : {"MP,U", "LR,R", "LR,P"}) {
        if (!parameters.text(index).empty()) modes_.set(key, parameters, index);
        ++index;
      }
    } else if (name == "^PW") {
      modes_.set_print_width(parameters);
    } else if (name == "^LH") {
      parameters.allow_at_most(2);
      placement_.home_x = modes_.distance(parameters, 0, 0, kFarthest);
      placement_.home_y = modes_.distance(parameters, 1, 0, kFarthest);
    } else if (name == "^PM") {
      placement_.mirrored = parameters.choice(0, "Y/N") == "Y";
    } else if (name == "^PO") {
      placement_.rotated = parameters.choice(0, "N/I") == "I";
    } else {
      drawn = change_other_setting(name, parameters);
    }
    if (!drawn) report("setting", name, parameters);
  }

  bool change_other_setting(std::string_view name, const Parameters& parameters) {
    if (name == "^MN" && parameters.text(0) == "Y") return modes_.set("LM,D", {"W", ','}, 0);
    for (const auto& [command, key] : kModeCommands) {
      if (name == command) return modes_.set(key, parameters, 0);
    }
    if (name == "^LR" || name == "^MC" || name == "^JZ") parameters.choice(0, "Y/N");
    if (find_command(name)->parameter_bytes == 1) {
      if (parameters.rest(0).find_first_of("CDT") == 0) throw Error("C, D and T are not allowed");
      if (name.ends_with("CD")) delimiter_ = parameters.rest(0)[0];
    }
    return false;
  }

  void save_or_restore(std::string_view function) {
    if (function == "S") saved_ = modes_;
    if (function == "R") modes_ = saved_;
    if (function == "F") modes_ = factory_;
    tray_.add_event(concat(function == "S" ? "permanent save" : "action", " ^JU", function));
  }

  void place_field(Field& field, bool from_bottom, const Parameters& parameters) const {
    if (field.drawn) throw Error("the field before it was not ended by ^FS");
    parameters.allow_at_most(3);
    field = {modes_.distance(parameters, 0, 0, kFarthest),
             modes_.distance(parameters, 1, 0, kFarthest), parameters.number(2, 0, 2, 0) == 1,
             from_bottom};
  }

  static void set_quantity(Format& format, const Parameters& parameters) {
    parameters.allow_at_most(4);
    format.copies = parameters.number(0, 1, kLargestQuantity, 1);
    format.interval = parameters.number(1, 0, kLargestQuantity, 0);
    parameters.number(2, 0, kLargestQuantity, 0);
    format.pauses = parameters.choice(3, "Y/N", "N") == "N";
  }

  Canvas& canvas_of(Format& format) const {
    const LabelShape shape = modes_.label_shape();
    if (!format.canvas) format.canvas.emplace(shape);
    if (format.canvas->shape() != shape) throw Error("the label changed after its first field");
    return *format.canvas;
  }

  void draw(Format& format, Field& field, const Graphic& graphic) const {
    if (field.drawn) throw Error("the field before it was not ended by ^FS");
    field.drawn = true;
    const Size size = size_of(graphic);
    const Dots x = placement_.home_x + field.x - modes_.dots("LE,L");
    const Dots y = placement_.home_y + field.y + modes_.dots("LE,T");
    canvas_of(format).draw(graphic, field.from_right ? x - size.width : x,
                           field.from_bottom ? y - size.height : y);
  }

  void print(Format& format) {
    if (format.copies > kMostCopiesDrawn) {
      throw Error("the emulator prints at most ", kMostCopiesDrawn, " copies");
    }
    Canvas& canvas = canvas_of(format);
    canvas.flip(placement_.mirrored != placement_.rotated, placement_.rotated);
    Sheet sheet = std::move(canvas).take_sheet();
    for (int copy = 1; copy < format.copies; ++copy) eject(sheet, format, copy);
    eject(std::move(sheet), format, format.copies);
  }

  void eject(Sheet sheet, const Format& format, int copy) {
    const std::string_view mode = modes_.choice("MP,M");
    const bool last = copy == format.copies;
    const bool ends_batch = format.interval > 0 ? copy % format.interval == 0 : last;
    if ((mode == "C" && ends_batch) || (format.cut_at_end && last)) sheet.cut = Cut::full;
    tray_.add_sheet(std::move(sheet));
    if (mode == "P" || mode == "A") tray_.add_event(mode == "P" ? "manual peel" : "automatic peel");
    if (format.interval > 0 && ends_batch && format.pauses) tray_.add_event("pause");
  }

  void report(std::string_view what, std::string_view name, const Parameters& parameters) {
    tray_.add_event(concat(what, ' ', name, excerpt(parameters.rest(0))));
  }

  Tray& tray_;
  Files files_;
  Modes factory_;
  Modes saved_;
  Modes modes_;
  Placement placement_;
  char delimiter_ = ',';
  std::optional<Format> format_;
  bool discarding_ = false;  // the rest of a cancelled format (~JX)
  Command held_;             // a command whose data is still arriving in pieces
  std::string held_bytes_;
};

}  // namespace

std::unique_ptr<Emulator> make_emulator(const EmulatorSetup& setup, Tray& tray) {
  return std::make_unique<LabelPrinter>(setup, tray);
}

}  // namespace platen::colorworks
