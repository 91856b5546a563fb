#pragma once

#include <deque>

#include "base/time.hpp"
#include "emulation/emulator.hpp"

namespace platen::device {

// A stretch of paper that has to pass the head.
struct Motion {
  Duration whole{};
  Duration left{};
  bool started = false;
  bool in_page = false;  // and not a mere feed
  bool ends_page = false;
  Dots uncut_rows = 0;           // that it adds to a receipt
  std::shared_ptr<Sheet> sheet;  // copies share it
  Cut cut = Cut::none;
  std::vector<std::string> events;  // that follow it
};

// Holds back what the emulator draws at once until the paper has had the time to move.
class PrintEngine : private Tray {
 public:
  using MakeEmulator = std::unique_ptr<Emulator> (*)(const EmulatorSetup&, Tray&);
  PrintEngine(MakeEmulator make_emulator, const EmulatorSetup& setup, Tray& tray);

  void set_speed(double millimetres_a_second) { speed_ = millimetres_a_second; }
  Emulator& emulator() { return *emulator_; }

  // Only while idle. Returns why the emulator refused the command, if it did.
  std::optional<std::string> obey(const Command& command, ByteView bytes);
  // For a command that moves no paper and does not wait its turn.
  std::optional<std::string> obey_aside(const Command& command, ByteView bytes, Tray& tray);

  bool idle() const { return motions_.empty(); }
  Motion& motion() { return motions_.front(); }
  const Motion& motion() const { return motions_.front(); }
  int pages_left() const;

  // Hands over what the first motion printed.
  Motion finish_motion();
  void drop_later_motions();
  // Drops every page that is not finished.
  void spoil();
  // Hands over the uncut paper that has passed the head.
  void tear_off();

 private:
  void add_sheet(Sheet sheet) override;
  void add_event(std::string event) override;
  std::optional<std::string> execute(const Command& command, ByteView bytes);
  Motion& add_motion(Dots rows, int dpi);

  Tray& tray_;
  Tray* aside_ = nullptr;  // while set, nothing is held back
  int dpi_;
  double speed_ = 1;
  std::deque<Motion> motions_;
  // The uncut paper: finished pages, then the part of the next that has passed the head.
  Dots finished_rows_ = 0;
  Dots unfinished_rows_ = 0;
  std::unique_ptr<Emulator> emulator_;
};

}  // namespace platen::device
