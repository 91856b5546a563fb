#include "printers/pp7mx/emulator/firmware.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"

namespace platen::pp7mx {
namespace {

using namespace device;

// (6): the bits that a fault flips in the replies to DLE EOT 1 to 4.
using Replies = std::array<Byte, 4>;
constexpr Replies kHealthy{0x16, 0x12, 0x12, 0x12};
constexpr Byte kOffline = 0x08;
constexpr Byte kError = 0x40;

struct Condition {
  std::string_view fault;
  Replies bits;
};
constexpr Condition kConditions[] = {
    {kPaperOut, {kOffline, 0x20, 0, 0x60}},
    {kCoverOpen, {kOffline, 0x04, 0, 0}},
    {kJam, {kOffline, kError, 0x08, 0}},
    {"fatal-error", {kOffline, kError, 0x20, 0}},
    {"overheated", {kOffline, kError, 0x40, 0}},
    {"feed-key", {kOffline, 0x08, 0, 0}},
    {"awaiting-resume", {kOffline | 0x20, 0, 0, 0}},
    {"offline", {kOffline, 0, 0, 0}},
    {"paper-low", {0, 0, 0, 0x0C}},
    {"drawer-open", {0x04, 0, 0, 0}},
};

constexpr int kDleEot = 0x1004;

class ReceiptFirmware final : public Firmware {
 public:
  explicit ReceiptFirmware(Chassis& chassis) : chassis_(chassis) {}

  double millimetres_a_second() const override { return 150; }

  std::vector<std::string> faults() const override {
    std::vector<std::string> names;
    add_faults(names, kConditions);
    return names;
  }

  // (5): the printer looks for real-time commands before it looks for any other.
  void on_bytes(ByteView bytes) override {
    for (const Byte byte : bytes) {
      if (last_two_ == kDleEot && byte >= 1 && byte <= kHealthy.size()) {
        chassis_.reply(Bytes{static_cast<Byte>(kHealthy[byte - 1] ^ flipped(byte - 1))});
      }
      last_two_ = (last_two_ << 8 | byte) & 0xFFFF;
    }
  }

  bool on_arrival(const Received& received) override {
    if (!received.command.name.starts_with("DLE")) return false;
    const auto why =
        chassis_.engine().obey_aside(received.command, received.bytes, chassis_.tray());
    if (why) chassis_.tray().add_event(concat("refused: ", *why));
    return true;
  }

  bool halted() const override { return (flipped(0) & kOffline) != 0; }

  void on_power_on() override { last_two_ = 0; }

 private:
  int flipped(std::size_t reply) const {
    int bits = 0;
    for (const Condition& each : kConditions) {
      if (chassis_.has(each.fault)) bits |= each.bits[reply];
    }
    return bits;
  }

  Chassis& chassis_;
  int last_two_ = 0;
};

}  // namespace

std::unique_ptr<Firmware> make_firmware(Chassis& chassis, const EmulatorSetup& /*setup*/) {
  return std::make_unique<ReceiptFirmware>(chassis);
}

}  // namespace platen::pp7mx
