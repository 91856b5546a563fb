#include "printers/brother_pj/emulator/emulator.hpp"

#include "printers/brother_pj/emulator/legacy_mode.hpp"
#include "printers/brother_pj/emulator/raster_mode.hpp"

namespace platen::brother_pj {
namespace {

using namespace brother_reading;
using namespace reading;

class PjEmulator : public Emulator {
 public:
  PjEmulator(const EmulatorSetup& setup, Tray& tray)
      : papers_(setup.model.head_dpi, setup.loaded),
        legacy_(papers_, tray),
        raster_(papers_, setup.head_dots.value_or(setup.model.head_dots), tray) {}

  void execute(const Command& command, ByteView bytes) override {
    refuse_unknown(command, bytes);
    try {
      obey(command, bytes);
    } catch (const Error& error) {
      throw Error(command.name, ": ", error.what());
    }
  }

  void finish() override {
    if (page_open()) throw Error("The data ends in a page that was never fed out");
  }

  void load(const Stock& stock) override { papers_ = PaperTable(papers_.dpi(), stock); }

  void discard_page(Dots /*kept_rows*/) override {
    legacy_.discard_page();
    raster_.discard_page();
  }

  void power_cycle() override {
    legacy_.initialize();
    raster_.initialize();
  }

 private:
  bool page_open() const { return legacy_.page_open() || raster_.page_open(); }

  void obey(const Command& command, ByteView bytes) {
    if (command.role == Role::query || command.name == kFiller) return;
    if (command.name == "ESC i a") {
      select_mode(digit_value(bytes[3]));
    } else if (command.name == "ESC @") {
      // 5.8: the paper stays where it is, so the next page would start in the middle of this one.
      if (page_open()) throw Error("the page that has begun was not fed out");
      legacy_.initialize();
      raster_.initialize();
    } else if (command.name.starts_with("ESC ~")) {
      if (legacy_.page_open()) throw Error("a Raster command inside an ESC/P page");
      raster_.execute(command, bytes);
    } else {
      if (raster_.page_open()) throw Error("an ESC/P command inside a Raster page");
      legacy_.execute(command, bytes, raster_.feed_mode());
    }
  }

  static void select_mode(int mode) {
    if (mode == 1) throw Error("mode 1 is maintenance mode on a PocketJet");
    if (mode != 0) throw Error("only mode 0, ESC/P Legacy and Raster, is emulated");
  }

  PaperTable papers_;
  LegacyMode legacy_;
  RasterMode raster_;
};

}  // namespace

std::unique_ptr<Emulator> make_emulator(const EmulatorSetup& setup, Tray& tray) {
  return std::make_unique<PjEmulator>(setup, tray);
}

}  // namespace platen::brother_pj
