#include "printers/b_sp2d/emulator/firmware.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "base/error.hpp"
#include "printers/b_sp2d/emulator/frames.hpp"
#include "printers/b_sp2d/parser/command_table.hpp"

namespace platen::b_sp2d {
namespace emulated {
namespace {

using namespace device;

constexpr Duration kPowerSaveDelay = 3s;    // 10.3
constexpr Duration kResetTime = 5s;         // 5.14.1
constexpr Duration kStatusInterval = 20ms;  // 5.15.1

// 3.4.2: in LABEL mode the printer may discard what comes before these have ended.
constexpr std::string_view kSlowInLabelMode[] = {"ESC AY", "ESC AX", "ESC XP", "ESC SG", "ESC ID",
                                                 "ESC J1", "ESC XD", "ESC M",  "ESC AZ"};

int printer_id_setting(std::string_view value) {
  std::uint16_t id = 0;
  const char* end = value.data() + value.size();
  const auto [stop, failure] = std::from_chars(value.data(), end, id, 16);
  if (failure == std::errc() && stop == end) return id;
  throw Error("printer-id takes 0000 to FFFF in hex, not \"", value, '"');
}

class MobileFirmware final : public Firmware {
 public:
  explicit MobileFirmware(Chassis& chassis) : chassis_(chassis) {}

  double millimetres_a_second() const override { return 80; }

  std::vector<std::string> faults() const override {
    std::vector<std::string> names;
    add_faults(names, kTroubles);
    return names;
  }

  std::vector<std::string> setting_names() const override {
    return {"mode", "printer-id", "battery", "store-time"};
  }

  void set(std::string_view key, std::string_view value) override {
    if (key == "printer-id") id_ = printer_id_setting(value);
    if (key == "store-time") store_time_ = number_setting(key, value, 0, 60'000) * 1ms;
    if (key == "mode") set_mode(value);
    if (key != "battery") return;
    const int level = number_setting(key, value, 1, 5);
    if (level > 1) battery_ = level;
    chassis_.set_fault(kBatteryEmpty, level == 1);
  }

  bool on_arrival(const Received& received) override {
    const Command& command = received.command;
    if (command.name == kFiller) return true;
    if (deaf_until_) {
      chassis_.tray().add_event(concat("discarded while busy: ", command.name));
      return true;
    }
    if (command.role == Role::query && is_in_mode(received)) {
      answer(command.name);
      return true;
    }
    if ((command.name == "ESC WR" || command.name == "ESC @") && is_in_mode(received)) {
      reset_due_ = true;
      if (!chassis_.printing() || halted()) reset();
      return true;
    }
    if (trouble_ != nullptr || chassis_.has(kCoverOpen)) send(state(), false);  // 8.16
    return false;
  }

  bool halted() const override { return trouble_ != nullptr && resumes(); }
  bool discards(const Command& /*command*/) override { return trouble_ != nullptr; }
  bool starts_afresh(const Command& command) const override { return command.name == "ESC C"; }
  void on_refused(std::string_view /*why*/) override { chassis_.set_fault(kSyntaxError, true); }

  void on_accepted(const Received& received) override {
    const std::string_view name = received.command.name;
    const syntax::Spec* spec = syntax::match_command(as_text(received.bytes)).spec;
    if (spec == nullptr) return;
    const std::string_view parameters = syntax::parameters_of(*spec, as_text(received.bytes));
    const bool was_label = mode_.language() == syntax::kLabel;
    if (name == "ESC XS") volunteers_ = parameters.ends_with('1');
    if (name == "ESC ID") id_ = little_endian(parameters[2], parameters[1]);
    if (name == "ESC M") mode_ = syntax::PrintMode::selected_by(parameters).value_or(mode_);
    if (was_label && std::count(std::begin(kSlowInLabelMode), std::end(kSlowInLabelMode), name)) {
      stay_deaf(store_time_, !in_tpcl());
    } else if (name == "ESC M" && !in_tpcl()) {
      send(kIssueEnded, false);  // 5.3.3, note 5
    }
  }

  void before_motion() override { notice(Noticed::in_motion); }

  void after_motion(const Motion& /*motion*/) override {
    if (reset_due_) return reset();
    notice(Noticed::after_label);
  }

  void on_done(const Received& received) override {
    if (!in_tpcl() || !volunteers_) return;
    if (received.command.name == "ESC XS") send(kIssueEnded, false);
    if (received.command.name == "ESC T") send(kFeedEnded, false);
  }

  void on_fault(std::string_view fault, bool present) override {
    if (!present && fault == kCoverOpen) forget_errors();
    // 8.3.4: an error ends when the cover closes on a printer that is in order again.
    if (trouble_ != nullptr && !chassis_.has(trouble_->fault) && !chassis_.has(kCoverOpen)) {
      trouble_ = nullptr;
    }
    notice(Noticed::at_once);
    if (chassis_.printing()) notice(Noticed::in_motion);
  }

  void on_load(const Stock& /*stock*/) override { chassis_.set_fault(kLastLabel, false); }

  void on_power_on() override {
    volunteers_ = reset_due_ = false;
    deaf_until_.reset();
    forget_errors();
    trouble_ = nullptr;
    notice(Noticed::at_once);
  }

  std::optional<Instant> deadline() const override {
    if (deaf_until_) return deaf_until_;
    const bool idle = trouble_ == nullptr && !chassis_.printing() && !chassis_.is_kept_awake();
    if (!idle || chassis_.buffer().unframed() == 0) return std::nullopt;
    return chassis_.last_active() + kPowerSaveDelay;
  }

  void on_deadline() override {
    if (std::exchange(deaf_until_, std::nullopt)) {
      if (reports_end_) send(kIssueEnded, false);
      return;
    }
    if (chassis_.buffer().holds_half_a_command()) {
      chassis_.tray().add_event("power save: receive buffer cleared");
    }
    chassis_.buffer().clear();
  }

 private:
  bool in_tpcl() const { return mode_.language() == syntax::kTpcl; }
  bool resumes() const { return trouble_->resumable && mode_.resumes_after_error(); }

  bool is_in_mode(const Received& received) const {
    const syntax::Spec* spec = syntax::match_command(as_text(received.bytes)).spec;
    return (spec->languages & mode_.language()) != 0 &&
           (in_tpcl() || received.bytes[0] != syntax::kOpeningBrace);
  }

  void set_mode(std::string_view name) {
    const char code = "012AB"[choice_setting(
        "mode", name, {"LABEL", "RECEIPT", "RECEIPT1", "TPCL-LE", "TPCL-LE1"})];
    const std::string select = concat(syntax::kEscape, "M;", code, '\n', '\0');
    Printout unseen;
    const auto why = chassis_.engine().obey_aside({select.size(), "ESC M", Role::setting},
                                                  as_bytes(select), unseen);
    if (why) throw Error(*why);
    mode_ = syntax::PrintMode::selected_by(concat(';', code)).value_or(mode_);
  }

  State state() const {
    if (trouble_ != nullptr) return trouble_->state;
    if (chassis_.has(kCoverOpen)) return kCoverIsOpen;
    return chassis_.printing() ? kOperating : kIdle;
  }

  void send(State state, bool requested) {
    // 5.3.3, note 3
    if (!requested && chassis_.withholds_unasked_status() && !mode_.volunteers_ircomm_status())
      return;
    chassis_.reply(in_tpcl()
                       ? tpcl_status(state, requested, chassis_.engine().pages_left())
                       : label_status(id_, state, chassis_.has(kBatteryEmpty) ? 1 : battery_));
  }

  void answer(std::string_view name) {
    if (name != "ESC WS" && name != "ESC FM" && name != "ESC v") {
      return chassis_.reply(information(name, mode_.name()));
    }
    if (chassis_.now() < next_status_) return chassis_.tray().add_event("status request too soon");
    next_status_ = chassis_.now() + kStatusInterval;
    send(state(), true);
  }

  void notice(Noticed when) {
    for (const Trouble& trouble : kTroubles) {
      const bool may_begin = trouble_ == nullptr || (resumes() && when == Noticed::at_once);
      if (!may_begin || trouble.noticed != when || !chassis_.has(trouble.fault)) continue;
      trouble_ = &trouble;
      if (volunteers_ || !in_tpcl()) send(trouble.state, false);
      resumes() ? chassis_.repeat_page(trouble.fault) : chassis_.spoil_page(trouble.fault);
    }
  }

  void forget_errors() {
    chassis_.set_fault(kSyntaxError, false);
    chassis_.set_fault(kCommunicationError, false);
  }

  void stay_deaf(Duration time, bool reports_end) {
    reports_end_ = reports_end;
    deaf_until_ = chassis_.now() + time;
    if (time == 0us) on_deadline();
  }

  void reset() {
    const bool reports_end = volunteers_;
    chassis_.tray().add_event("reset");
    chassis_.restart("reset");
    stay_deaf(kResetTime, reports_end);
  }

  Chassis& chassis_;
  syntax::PrintMode mode_;
  int id_ = 1;
  int battery_ = 5;
  Duration store_time_ = 100ms;

  const Trouble* trouble_ = nullptr;  // the error that the printer is in
  bool volunteers_ = false;           // the last issue asked for status responses
  bool reset_due_ = false;
  std::optional<Instant> deaf_until_;
  bool reports_end_ = false;  // of the deaf time
  Instant next_status_ = Instant::min();
};

}  // namespace
}  // namespace emulated

std::unique_ptr<device::Firmware> make_firmware(device::Chassis& chassis,
                                                const EmulatorSetup& /*setup*/) {
  return std::make_unique<emulated::MobileFirmware>(chassis);
}

}  // namespace platen::b_sp2d
