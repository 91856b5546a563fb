#include "tools/serving/serial_port.hpp"

#include "base/text.hpp"
#include "tools/serving/serial_line.hpp"

namespace platen::serving {
namespace {

// No printer wants the host to stop while it has this much room.
constexpr std::size_t kAmpleRoom = 1024;

class SerialPort final : public Port {
 public:
  SerialPort(const SerialSettings& settings, Instant now) : line_(settings, now), last_call_(now) {}

  std::string uri() const override {
    return concat("platen-serial:", line_.path(), "?baud=", line_.settings().baud);
  }

  void exchange(VirtualPrinter& printer, Instant now, Wakeup& wakeup) override {
    const bool held_back = line_.settings().flow == Flow::hard;
    const Bytes bytes = line_.read(now, held_back ? printer.room() : SIZE_MAX);
    const Duration late = now - std::exchange(last_call_, now) - 2 * SerialLine::kTick;
    if (late > 0us) excused_ += std::min(bytes.size(), line_.bytes_in(late));
    append(arrived_, bytes);
    deliver(printer);
    line_.write(printer.take_replies());
    wakeup.by(now + SerialLine::kTick);
  }

  void drop() override {
    line_.discard();
    arrived_.clear();
  }

  void set_power(bool on) override {
    if (!on) arrived_.clear();
  }

 private:
  void deliver(VirtualPrinter& printer) {
    while (!arrived_.empty() && (printer.room() > 0 || arrived_.size() > excused_)) {
      const std::size_t count = printer.room() > 0 ? std::min(printer.room(), arrived_.size())
                                                   : arrived_.size() - excused_;
      printer.receive(ByteView(arrived_).first(count));
      arrived_.erase(arrived_.begin(), arrived_.begin() + static_cast<std::ptrdiff_t>(count));
    }
    if (printer.room() >= kAmpleRoom) excused_ = 0;
  }

  SerialLine line_;
  Instant last_call_;
  Bytes arrived_;
  // When this process runs late, so does its XOFF. That many bytes may wait for room, so that a
  // busy computer does not cause an overrun.
  std::size_t excused_ = 0;
};

}  // namespace

std::unique_ptr<Port> open_serial_port(const SerialSettings& settings, Instant now) {
  return std::make_unique<SerialPort>(settings, now);
}

}  // namespace platen::serving
