#include "printers/brother_pj/emulator/firmware.hpp"

#include "base/error.hpp"
#include "printers/brother_reading/reply_frame.hpp"

namespace platen::brother_pj {
namespace {

using namespace brother_reading;
using namespace device;

constexpr std::string_view kBatteryEmpty = "battery-empty";

// Brother publishes these values for the PJ-6xx only.
constexpr int kEndOfPaperBit = 0x02;
constexpr int kBatteryEmptyBit = 0x08;
constexpr Byte kPaperWidth = 210;
constexpr Byte kPaperLoaded = 1;

struct Identity {
  std::string_view product;
  Byte code;
  bool networked = false;
};
// No source gives the code of the PJ-673, so its byte stays empty.
constexpr Identity kIdentities[] = {
    {"PJ-622", '1'}, {"PJ-623", '2'}, {"PJ-662", '3'}, {"PJ-663", '4'}, {"PJ-673", 0},
    {"PJ-722", '6'}, {"PJ-723", '7'}, {"PJ-762", '8'}, {"PJ-763", '9'}, {"PJ-773", 'B', true},
    {"PJ-822", 'C'}, {"PJ-823", 'D'}, {"PJ-862", 'E'}, {"PJ-863", 'F'}, {"PJ-883", 'G', true}};

const Identity& identity_of(const Model& model) {
  for (const Identity& identity : kIdentities) {
    if (identity.product == model.product) return identity;
  }
  throw Error("The status code of the ", model.product, " is not known");
}

class PjFirmware final : public Firmware {
 public:
  PjFirmware(Chassis& chassis, const Model& model)
      : chassis_(chassis), identity_(identity_of(model)) {}

  double millimetres_a_second() const override { return 65; }

  std::vector<std::string> faults() const override {
    return {std::string(kPaperOut), std::string(kBatteryEmpty)};
  }

  Bytes status_aside() const override { return identity_.networked ? status() : Bytes(); }

  bool on_arrival(const Received& received) override {
    if (received.command.name != "ESC i S") return false;
    if (!chassis_.printing()) chassis_.reply(status());
    return true;
  }

  bool discards(const Command& command) override {
    if (command.role == Role::setting) return false;
    if (chassis_.has(kPaperOut) && !ran_out_) {
      ran_out_ = true;
      chassis_.spoil_page(kPaperOut);
    }
    return errors() != 0;
  }

  bool starts_afresh(const Command& command) const override { return command.name == "ESC @"; }

  void on_fault(std::string_view fault, bool present) override {
    if (fault == kPaperOut) ran_out_ = present && chassis_.printing();
    if (present && errors() != 0) chassis_.spoil_page(fault);
  }

  void on_power_on() override { ran_out_ = false; }

 private:
  int errors() const {
    return (ran_out_ ? kEndOfPaperBit : 0) | (chassis_.has(kBatteryEmpty) ? kBatteryEmptyBit : 0);
  }

  Bytes status() const {
    ReplyFrame frame{.series = '6', .model = identity_.code, .errors = errors()};
    if (frame.errors != 0) frame.type = ReplyFrame::Type::error;
    frame.printing = chassis_.printing();
    if (!chassis_.has(kPaperOut)) {
      frame.media_width = kPaperWidth;
      frame.media_type = kPaperLoaded;
    }
    return frame.bytes();
  }

  Chassis& chassis_;
  const Identity& identity_;
  bool ran_out_ = false;  // merely having no paper is no error
};

}  // namespace

std::unique_ptr<Firmware> make_firmware(Chassis& chassis, const EmulatorSetup& setup) {
  return std::make_unique<PjFirmware>(chassis, setup.model);
}

}  // namespace platen::brother_pj
