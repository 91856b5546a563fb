#include "printers/brother_ql/emulator/firmware.hpp"

#include "printers/brother_ql/emulator/rolls.hpp"
#include "printers/brother_ql/parser/commands.hpp"
#include "printers/brother_reading/reply_frame.hpp"

namespace platen::brother_ql {
namespace {

using namespace brother_reading;
using namespace device;
using namespace reading;
using Type = ReplyFrame::Type;

constexpr std::string_view kWrongRoll = "wrong-roll";
constexpr std::string_view kNoRoll = "no-roll";  // an empty bay is no error until a page comes
constexpr std::string_view kCooling = "cooling";

struct ErrorBit {
  std::string_view fault;
  int mask;
};
constexpr ErrorBit kErrors[] = {
    {kPaperOut, 0x0001},
    {kJam, 0x0004},
    {"in-use", 0x0010},
    {"turned-off", 0x0020},
    {kWrongRoll, 0x0100},
    {"buffer-full", 0x0200},
    {"communication-error", 0x0400},
    {kCoverOpen, 0x1000},
    {"feed-error", 0x4000},
    {"system-error", 0x8000},
};

constexpr Byte kTape = 0x0A;
constexpr Byte kDieCut = 0x0B;
constexpr Byte kCoolingBegan = 3;
constexpr Byte kCoolingEnded = 4;

class QlFirmware final : public Firmware {
 public:
  QlFirmware(Chassis& chassis, const EmulatorSetup& setup)
      : chassis_(chassis), product_(product_of(setup.model)) {
    // Its status always names a roll, so it cannot take whichever the stream asks for.
    const Stock stock = setup.loaded ? *setup.loaded : setup.model.stock(setup.model.default_stock);
    chassis_.engine().emulator().load(stock);
    roll_ = &roll_of(stock, product_);
  }

  double millimetres_a_second() const override { return 110; }

  std::vector<std::string> faults() const override {
    std::vector<std::string> names;
    add_faults(names, kErrors);
    names.emplace_back(kNoRoll);
    names.emplace_back(kCooling);
    return names;
  }

  Bytes status_aside() const override {
    return product_.has(Product::kSnmp) ? status().bytes() : Bytes();
  }

  bool halted() const override { return chassis_.printing() && chassis_.has(kCooling); }

  bool discards(const Command& command) override {
    if (command.role == Role::setting || command.role == Role::query) return false;
    if (chassis_.has(kNoRoll)) chassis_.set_fault(kPaperOut, true);
    return errors() != 0;
  }

  bool starts_afresh(const Command& command) const override { return command.name == "ESC @"; }

  void on_refused(std::string_view why) override {
    if (why.find("wrong roll") != std::string_view::npos) chassis_.set_fault(kWrongRoll, true);
  }

  void on_accepted(const Received& received) override {
    const std::string_view name = received.command.name;
    if (name == "ESC i S") chassis_.reply(status().bytes());
    if (name == "ESC i a") raster_ = digit_value(received.bytes[3]) == kRasterMode;
    if (name == "ESC i !") notifies_ = received.bytes[3] == 0;
  }

  void before_motion() override { notify(Type::phase_change, true); }

  void after_motion(const Motion& /*motion*/) override {
    notify(Type::printed, true);
    notify(Type::phase_change, false);
  }

  void on_fault(std::string_view fault, bool present) override {
    if (fault == kCooling) {
      notify(Type::notification, chassis_.printing(), present ? kCoolingBegan : kCoolingEnded);
    } else if (fault == kNoRoll) {
      if (!present || chassis_.printing()) chassis_.set_fault(kPaperOut, present);
    } else if (present) {
      chassis_.reply(status().bytes());
      chassis_.spoil_page(fault);
    } else if (fault == kCoverOpen) {
      chassis_.set_fault(kWrongRoll, false);
    }
  }

  void on_load(const Stock& stock) override {
    roll_ = &roll_of(stock, product_);
    chassis_.set_fault(kNoRoll, false);
    chassis_.set_fault(kWrongRoll, false);
  }

  void on_power_on() override {
    raster_ = false;
    notifies_ = true;
    chassis_.set_fault(kWrongRoll, false);
  }

 private:
  int errors() const {
    int bits = 0;
    for (const ErrorBit& error : kErrors) bits |= chassis_.has(error.fault) ? error.mask : 0;
    return bits;
  }

  ReplyFrame status() const {
    ReplyFrame frame{.series = product_.series, .model = product_.code};
    frame.errors = errors();
    frame.type = frame.errors != 0 ? Type::error : Type::reply;
    frame.printing = chassis_.printing();
    if (chassis_.has(kPaperOut) || chassis_.has(kNoRoll)) return frame;
    frame.media_width = low_byte(roll_->width_mm);
    frame.media_type = roll_->is_tape() ? kTape : kDieCut;
    frame.media_sensor = low_byte(roll_->sensor);
    frame.media_length = roll_->length_mm;
    return frame;
  }

  void notify(Type type, bool printing, Byte notification = 0) {
    if ((product_.has(Product::kModes) && !raster_) || !notifies_) return;
    ReplyFrame frame = status();
    frame.type = type;
    frame.printing = printing;
    frame.notification = notification;
    chassis_.reply(frame.bytes());
  }

  Chassis& chassis_;
  const Product& product_;
  const Roll* roll_ = nullptr;
  bool raster_ = false;
  bool notifies_ = true;
};

}  // namespace

std::unique_ptr<Firmware> make_firmware(Chassis& chassis, const EmulatorSetup& setup) {
  return std::make_unique<QlFirmware>(chassis, setup);
}

}  // namespace platen::brother_ql
