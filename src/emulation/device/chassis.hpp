#pragma once

#include <set>

#include "emulation/device/firmware.hpp"
#include "emulation/device/virtual_printer.hpp"

namespace platen::device {

// What all virtual printers share. The second group of calls is for the firmware.
class Chassis final : public VirtualPrinter {
 public:
  using MakeFirmware = std::unique_ptr<Firmware> (*)(Chassis&, const EmulatorSetup&);
  Chassis(PrintEngine::MakeEmulator make_emulator, MakeFirmware make_firmware,
          const VirtualPrinterSetup& setup, Tray& tray, Instant now);

  void advance(Instant now) override;
  std::optional<Instant> next_event() const override;
  std::size_t room() const override { return capacity_ - std::min(capacity_, buffer_.used()); }
  void receive(ByteView bytes) override;
  Bytes take_replies() override;
  Bytes status_aside() const override;
  void keep_awake(bool linked) override;
  void withhold_unasked_status() override { withholds_unasked_status_ = true; }
  void control(std::string_view line) override;
  std::vector<std::string> faults() const override { return firmware_->faults(); }
  bool is_on() const override { return on_; }

  Instant now() const { return now_; }
  // When a byte last arrived, paper last moved, or a fault or the infrared link last changed.
  Instant last_active() const { return last_active_; }
  bool is_kept_awake() const { return kept_awake_; }
  bool withholds_unasked_status() const { return withholds_unasked_status_; }
  bool printing() const { return !engine_.idle(); }
  PrintEngine& engine() { return engine_; }
  ReceiveBuffer& buffer() { return buffer_; }
  Tray& tray() { return tray_; }
  void reply(ByteView bytes);

  bool has(std::string_view fault) const { return faults_.contains(fault); }
  // Tells the firmware if that changes anything.
  void set_fault(std::string_view fault, bool present);

  // Loses the pages that are being printed or built, and what is still to come of the latter.
  void spoil_page(std::string_view cause);
  // The page that is being printed starts again once the printer goes on.
  void repeat_page(std::string_view cause);
  // As if switched off and on.
  void restart(std::string_view cause);

 private:
  struct Trap {
    std::string fault;
    int page = 0;  // 1 is the page that finishes next
  };

  void run();
  bool move_paper();
  void take_turn(Received received);
  bool is_discarded(const Command& command);
  void pass_time(Instant until);
  bool moving() const { return on_ && printing() && !firmware_->halted(); }
  std::vector<Trap>::const_iterator armed_trap() const;
  void control_flow();
  void lose_memory(std::string_view cause);

  void apply_setting(std::string_view setting);
  void obey_control(const std::vector<std::string>& words);
  const std::string& known_fault(const std::string& name) const;
  void switch_power(bool on);
  void load(std::string_view page_size);

  const Model& model_;
  Tray& tray_;
  Instant now_;
  Instant last_active_;
  bool soft_flow_;
  std::size_t capacity_ = 65536;
  bool answers_ = true;
  bool answers_in_band_ = true;
  bool xon_at_power_on_ = false;

  bool on_ = true;
  bool kept_awake_ = false;
  bool withholds_unasked_status_ = false;
  std::set<std::string, std::less<>> faults_;
  std::vector<Trap> traps_;
  Bytes replies_;
  bool sent_xoff_ = false;
  bool overrunning_ = false;
  std::optional<Received> in_progress_;
  bool page_open_ = false;
  bool page_broken_ = false;  // its start was lost, so its rest must not make a sheet

  ReceiveBuffer buffer_;
  PrintEngine engine_;
  std::unique_ptr<Firmware> firmware_;
};

}  // namespace platen::device
