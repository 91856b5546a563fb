#include "emulation/infrared/capture.hpp"

#include "link/irda/ircomm/sir.hpp"

namespace platen::infrared {
namespace {

constexpr std::uint32_t kPcapMagic = 0xA1B2C3D4;
constexpr std::uint32_t kPcapVersion = 0x00020004;
constexpr std::uint32_t kLongestPacket = 0xFFFF;
constexpr std::uint32_t kLinuxIrda = 144;

// That link type puts Linux's "cooked" header before each frame. Directions are the host's.
constexpr std::size_t kCookedHeaderSize = 16;
constexpr Byte kIncoming = 0;
constexpr Byte kOutgoing = 4;
constexpr Byte kIrdaProtocol = 0x17;

Bytes words(std::initializer_list<std::uint32_t> values) {
  Bytes bytes;
  for (const std::uint32_t value : values) {
    for (int shift = 24; shift >= 0; shift -= 8) bytes.push_back(static_cast<Byte>(value >> shift));
  }
  return bytes;
}

class Capture final : public Station {
 public:
  Capture(std::unique_ptr<Station> station, std::function<void(ByteView)> write)
      : station_(std::move(station)), write_(std::move(write)) {
    write_(words({kPcapMagic, kPcapVersion, 0, 0, kLongestPacket, kLinuxIrda}));
  }

  Bytes run(ByteView arrived, VirtualPrinter& printer, Instant now) override {
    if (!start_) start_ = now;
    const Duration time = now - *start_;
    for (const Bytes& frame : from_host_.feed(arrived)) record(frame, kOutgoing, time);
    Bytes answer = station_->run(arrived, printer, now);
    for (const Bytes& frame : to_host_.feed(answer)) record(frame, kIncoming, time);
    return answer;
  }

  int baud() const override { return station_->baud(); }
  std::optional<Byte> frame_end() const override { return station_->frame_end(); }
  void power_off() override { station_->power_off(); }

 private:
  void record(ByteView frame, Byte direction, Duration time) const {
    const auto size = static_cast<std::uint32_t>(kCookedHeaderSize + frame.size());
    Bytes packet = words({static_cast<std::uint32_t>(time / 1s),
                          static_cast<std::uint32_t>(time % 1s / 1us), size, size});
    append(packet, words({std::uint32_t{direction} << 16, 0, 0, kIrdaProtocol}));
    append(packet, frame);
    write_(packet);
  }

  std::unique_ptr<Station> station_;
  std::function<void(ByteView)> write_;
  irda::sir::Unwrapper from_host_;
  irda::sir::Unwrapper to_host_;
  std::optional<Instant> start_;
};

}  // namespace

std::unique_ptr<Station> with_capture(std::unique_ptr<Station> station,
                                      std::function<void(ByteView)> write) {
  return std::make_unique<Capture>(std::move(station), std::move(write));
}

}  // namespace platen::infrared
