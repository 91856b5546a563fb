#include "tools/serving/infrared_port.hpp"

#include "emulation/infrared/air.hpp"
#include "link/irda/adapter.hpp"
#include "tools/serving/serial_line.hpp"

namespace platen::serving {
namespace {

constexpr Duration kTick = 2ms;

class InfraredPort final : public Port {
 public:
  InfraredPort(std::unique_ptr<infrared::Station> station, Instant now)
      : line_({irda::kDiscoveryBaud}, now), air_(std::move(station)) {}

  std::string uri() const override { return "platen-irda:" + line_.path(); }

  void exchange(VirtualPrinter& printer, Instant now, Wakeup& wakeup) override {
    // What the host wrote before it changed speed went at the old one.
    const Bytes sent = line_.read(now);
    line_.write(air_.carry(sent, line_.settings().baud, printer, now));
    line_.follow_host_speed();
    wakeup.by(now + kTick);
  }

  bool control(std::string_view line) override { return air_.control(line); }
  void drop() override { line_.discard(); }
  void set_power(bool) override {}

 private:
  SerialLine line_;
  infrared::Air air_;
};

}  // namespace

std::unique_ptr<Port> open_infrared_port(std::unique_ptr<infrared::Station> station, Instant now) {
  return std::make_unique<InfraredPort>(std::move(station), now);
}

}  // namespace platen::serving
