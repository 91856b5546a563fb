#include "printers/brother_ql/emulator/emulator.hpp"

#include "printers/brother_ql/emulator/escp_mode.hpp"
#include "printers/brother_ql/emulator/raster_mode.hpp"
#include "printers/brother_ql/parser/commands.hpp"

namespace platen::brother_ql {
namespace {

using namespace brother_reading;
using namespace reading;

class QlEmulator : public Emulator {
 public:
  QlEmulator(const Product& product, const Roll* loaded, Tray& tray)
      : product_(product), escp_(loaded, tray), raster_(product, loaded, tray) {}

  void execute(const Command& command, ByteView bytes) override {
    refuse_unknown(command, bytes);
    try {
      obey(command, bytes);
    } catch (const Error& error) {
      throw Error(command.name, ": ", error.what());
    }
  }

  void finish() override {
    if (page_open()) throw Error("The data ends in a page that was never printed");
    if (raster_.awaits_page()) throw Error("The last raster page ends with FF, not Control-Z");
  }

  void load(const Stock& stock) override {
    const Roll& roll = roll_of(stock, product_);
    escp_.load(roll);
    raster_.load(roll);
  }

  void discard_page(Dots /*kept_rows*/) override {
    escp_.clear_page();
    raster_.discard_page();
  }

  void power_cycle() override {
    escp_.initialize();
    raster_.initialize();
    mode_ = kStartUpMode;
  }

 private:
  bool page_open() const { return escp_.page_open() || raster_.page_open(); }

  void obey(const Command& command, ByteView bytes) {
    if (command.role == Role::query || command.name == kFiller) return;
    if (command.name == "ESC @") {
      escp_.initialize();
      raster_.initialize();
    } else if (command.name == "ESC i a") {
      select_mode(digit_value(bytes[3]));
    } else if (mode_ == kRasterMode || !product_.has(Product::kModes)) {
      raster_.execute(command, bytes);
    } else if (mode_ == kEscpMode) {
      escp_.execute(command, bytes);
    } else {
      throw Error("select the command mode with ESC i a first: a printer may start in any");
    }
  }

  void select_mode(int mode) {
    if (!product_.has(Product::kModes)) throw Error("this model has only Raster mode");
    if (mode == kTemplateMode) throw Error("P-touch Template mode is not emulated");
    if (mode == kEscpMode && !product_.has(Product::kEscp)) {
      throw Error("only Raster mode is emulated for this model");
    }
    if (mode != kEscpMode && mode != kRasterMode && mode != kStartUpMode) {
      throw Error("mode ", mode, " is not defined");
    }
    if (mode != mode_ && page_open()) throw Error("the mode cannot change inside a page");
    mode_ = mode;
  }

  const Product& product_;
  int mode_ = kStartUpMode;
  EscpMode escp_;
  RasterMode raster_;
};

}  // namespace

std::unique_ptr<Emulator> make_emulator(const EmulatorSetup& setup, Tray& tray) {
  const Product& product = product_of(setup.model);
  const Roll* loaded = setup.loaded ? &roll_of(*setup.loaded, product) : nullptr;
  return std::make_unique<QlEmulator>(product, loaded, tray);
}

}  // namespace platen::brother_ql
