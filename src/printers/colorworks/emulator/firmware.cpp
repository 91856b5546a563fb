#include "printers/colorworks/emulator/firmware.hpp"

#include <algorithm>
#include <map>
#include <random>
#include <utility>

#include "base/text.hpp"
#include "printers/colorworks/emulator/conditions.hpp"
#include "printers/colorworks/parser/commands.hpp"
#include "printers/model.hpp"

namespace platen::colorworks {
namespace {

using namespace device;

constexpr std::string_view kUndefined = "#NA";

std::string digits(std::int64_t number, std::size_t count) {
  const std::string text = concat(std::string(count, '0'), number);
  return text.substr(text.size() - count);
}

class LabelFirmware final : public Firmware {
 public:
  LabelFirmware(Chassis& chassis, const EmulatorSetup& setup)
      : chassis_(chassis),
        conditions_(chassis),
        product_(setup.model.product),
        loaded_(setup.loaded) {}

  double millimetres_a_second() const override { return 100; }
  std::vector<std::string> faults() const override { return Conditions::faults(); }

  std::vector<std::string> setting_names() const override {
    std::vector<std::string> names = Conditions::supplies();
    names.insert(names.end(), {"flicker", "counter"});
    return names;
  }

  void set(std::string_view key, std::string_view value) override {
    if (key == "flicker") {
      flickers_ = yes_setting(key, value);
    } else if (key == "counter") {
      labels_ = number_setting(key, value, 0, 999'999'999);
    } else {
      conditions_.set_level(key, value);
      if (conditions_.has_error()) chassis_.repeat_page(key);
    }
  }

  bool on_arrival(const Received& received) override {
    const std::string_view name = received.command.name;
    if (name[0] != '~') return false;
    if (received.command.role == Role::query) {
      answer(name, as_text(received.bytes).substr(name.size()));
      return true;
    }
    if (name == "~PP" || name == "~PS") {
      chassis_.set_fault(kPause, name == "~PP");
      return true;
    }
    // The emulator deletes the open format when their turn comes.
    if (name == "~JA") chassis_.buffer().drop_waiting();
    if (name == "~JA" || name == "~JP") chassis_.engine().drop_later_motions();
    if (name == "~JP") chassis_.set_fault(kPause, true);
    return false;
  }

  // 2.3: only commands for the mechanism wait. A pause lets the label finish (~PP).
  bool halted() const override {
    if (!chassis_.printing() || !conditions_.stops_printing()) return false;
    return conditions_.state() != "PS" || !chassis_.engine().motion().started;
  }

  bool starts_afresh(const Command& command) const override {
    return command.name == "^XZ" || command.name == "~JX" || command.name == kBlank;
  }

  void on_accepted(const Received& received) override {
    const std::string_view name = received.command.name;
    if (name == "^XA") format_open_ = true;
    if (name == "^XZ" || name == "~JX" || name == "~JA" || name == "~JP") format_open_ = false;
    if (name == "^PP") pause_after_format_ = true;
    if (name != "^S(C") return;
    const std::vector<std::string> parts = split(as_text(received.bytes).substr(name.size()), ',');
    if (parts.size() != 3) return;
    modes_[concat('C', parts[0], ',', parts[1])] =
        parts[2].substr(0, parts[2].find_first_of("\r\n"));
  }

  void after_motion(const Motion& motion) override {
    ++labels_;
    if (motion.cut != Cut::none) ++cuts_;
    if (std::count(motion.events.begin(), motion.events.end(), kPause) > 0) {
      chassis_.set_fault(kPause, true);
    }
  }

  void on_done(const Received& received) override {
    if (received.command.name == "^XZ" && std::exchange(pause_after_format_, false)) {
      chassis_.set_fault(kPause, true);
    }
  }

  void on_fault(std::string_view fault, bool present) override {
    if (present && conditions_.has_error()) chassis_.repeat_page(fault);
  }

  void on_load(const Stock& stock) override { loaded_ = stock; }

  void on_power_on() override {
    modes_.clear();
    format_open_ = pause_after_format_ = false;
    chassis_.set_fault(kPause, false);
  }

 private:
  void send(std::string_view text) { chassis_.reply(as_bytes(concat('\x02', text, "\x03\r\n"))); }

  void answer(std::string_view name, std::string_view parameters) {
    if (name == "~HI") return send(concat(product_, ",VIRTUAL1,24,65536KB"));
    if (name == "~HS") return send_host_status();
    if (name == "~H(Q" && parameters.size() == 2) {
      return send(concat(parameters, supply_status(parameters)));
    }
    const bool is_keyed = name == "~H(S" || name == "~H(C" || name == "~H(I";
    if (!is_keyed || parameters.size() != 4 || parameters[2] != ',') return;
    const std::string key = concat(name.back(), parameters);
    send(concat("^S(", key, ',', value_of(key)));
  }

  std::string supply_status(std::string_view key) const {
    if (key == "IQ") return conditions_.inks();
    if (key == "MN") return conditions_.maintenance_box();
    return key == "WN" ? conditions_.warnings() : concat(',', kUndefined);
  }

  // Appendices A to C.
  std::string value_of(const std::string& key) {
    const auto truth = [](bool is_true) { return is_true ? "T" : "F"; };
    if (key == "SMA,S") return std::string(reported_state());
    if (key == "SEA,E") return std::string(conditions_.error());
    if (key == "SEA,F") return conditions_.error() == "FE" ? "0001" : "0000";
    if (key == "SCN,L") return concat(labels_);
    if (key == "SCM,C") return concat(cuts_);
    if (key == "SPA,C") return truth(conditions_.any_cover_open());
    if (key == "SPA,O") return std::string(conditions_.panel_wait());
    if (key == "SPA,P") return truth(chassis_.has(kPaperOut));
    if (key == "SPA,S") return truth(chassis_.has(kPause));
    if (key == "SPB,F") return truth(chassis_.room() == 0);
    if (key == "IMF,V") return "VIRTUAL1";
    if (key == "IMP,S") return "VIRTUAL001";
    const auto mode = modes_.find(key);
    return mode != modes_.end() ? mode->second : panel_setting(key);
  }

  // 2.2: whoever loaded the paper has set the printer up for it.
  std::string panel_setting(std::string_view key) const {
    constexpr int kDpi = 600;
    if (key == "CLR,R") return concat(kDpi);
    if (loaded_ && key == "CLM,F") return loaded_->form == Form::roll ? "CL" : "DL";
    if (loaded_ && key == "CLS,P") return concat(loaded_->width.dots(kDpi));
    if (loaded_ && key == "CLS,L") return concat(loaded_->length.dots(kDpi));
    return std::string(kUndefined);
  }

  // A real CW-C8000 was seen to report other states, ER among them, while at rest.
  std::string_view reported_state() {
    constexpr std::string_view kStray[] = {"ER", "IL", "PR", "WT"};
    const std::size_t draw = flicker_() / 16 % (2 * std::size(kStray));
    return flickers_ && draw < std::size(kStray) ? kStray[draw] : conditions_.state();
  }

  void send_host_status() {
    const std::deque<Received>& waiting = chassis_.buffer().waiting();
    const auto formats = std::count_if(waiting.begin(), waiting.end(), [](const Received& each) {
      return each.command.name == "^XZ";
    });
    const auto bit = [](bool is_set) { return is_set ? '1' : '0'; };
    send(concat("000,", bit(chassis_.has(kPaperOut)), ',', bit(chassis_.has(kPause)), ",0000,",
                digits(std::min<std::int64_t>(formats, 999), 3), ',', bit(chassis_.room() == 0),
                ",0,", bit(format_open_), ",000,0,0,0"));
    send(concat("000,0,", bit(conditions_.any_cover_open()), ',', bit(conditions_.needs_ink()),
                ",0,2,0,0,", digits(chassis_.engine().pages_left(), 8), ",1,000"));
    send("0000,0");
  }

  Chassis& chassis_;
  Conditions conditions_;
  std::string product_;
  std::optional<Stock> loaded_;
  bool flickers_ = false;
  std::minstd_rand flicker_;
  std::int64_t labels_ = 0;
  std::int64_t cuts_ = 0;
  std::map<std::string, std::string> modes_;
  bool format_open_ = false;
  bool pause_after_format_ = false;
};

}  // namespace

std::unique_ptr<Firmware> make_firmware(Chassis& chassis, const EmulatorSetup& setup) {
  return std::make_unique<LabelFirmware>(chassis, setup);
}

}  // namespace platen::colorworks
