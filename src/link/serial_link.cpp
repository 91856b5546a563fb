#include "link/serial_link.hpp"

#include "link/polled_link.hpp"
#include "link/serial_port.hpp"
#include "os/readiness.hpp"
#include "printers/flow_control.hpp"

namespace platen {
namespace {

using std::chrono::ceil;

struct SerialSetup {
  std::string path;
  SerialLine line;
  bool paced = true;
  bool waits_for_dsr = false;
};

class SerialLink final : public PolledLink {
 public:
  SerialLink(SerialSetup setup, Clock& clock) : PolledLink(clock), setup_(std::move(setup)) {}

  bool open(Duration) override {
    if (!port_) port_ = std::make_unique<SerialPort>(setup_.path, setup_.line);
    return true;
  }

  // Adapters and pseudo-terminals hide what they hold, so the clock is asked too.
  std::size_t unsent() override {
    if (!port_) return 0;
    const auto byte_time = setup_.line.byte_time();
    const auto on_wire = (std::max(wire_free_ - now(), Duration()) + byte_time - 1ns) / byte_time;
    return std::max(static_cast<std::size_t>(on_wire), port_->queued());
  }

  bool has_soft_flow() const override { return setup_.line.settings.flow == Flow::soft; }
  bool is_connectionless() const override { return setup_.paced; }

  bool finish(Duration patience) override {
    const Instant deadline = now() + patience;
    while (!port_ || unsent() > 0) {
      exchange({}, deadline - now());
      if (now() >= deadline) break;
    }
    return unsent() == 0;
  }

  void close() override { port_.reset(); }

 private:
  // How many of `wanted` bytes may be written now. It is none until a batch fits.
  std::size_t allowance(std::size_t wanted) {
    constexpr std::size_t batch = 32;
    if (setup_.waits_for_dsr && !port_->data_set_ready()) return 0;
    if (!setup_.paced) return wanted;
    const std::size_t room = kSerialLead - std::min(unsent(), kSerialLead);
    return room < std::min(wanted, batch) ? 0 : std::min(wanted, room);
  }

  Exchange transfer(ByteView outgoing) override {
    if (!port_) throw LinkDown("The serial port ", setup_.path, " is not open");
    Exchange result;
    try {
      result.received = port_->read();
      // The caller must see an XOFF before more is written. Other talk must not hold up the job.
      const bool may_hold = std::count(result.received.begin(), result.received.end(), kXoff) > 0;
      if (has_soft_flow() && may_hold) return result;
      result.written = port_->write(outgoing.first(allowance(outgoing.size())));
    } catch (const LinkDown&) {
      close();
      throw;
    }
    if (setup_.paced) {
      const auto length = setup_.line.byte_time() * static_cast<int>(result.written);
      wire_free_ = std::max(wire_free_, now()) + std::chrono::floor<Duration>(length);
    }
    return result;
  }

  void await(std::size_t outgoing, Duration patience) override {
    const int device = port_->descriptor();
    const bool held_back = outgoing > 0 && allowance(outgoing) == 0;
    // No event says that the wire has made room, or that DSR has risen.
    if (held_back) patience = std::min(patience, ceil<Duration>(setup_.line.byte_time() * 32));
    wait_until_ready({device}, {outgoing > 0 && !held_back ? device : -1}, patience);
  }

  SerialSetup setup_;
  std::unique_ptr<SerialPort> port_;
  Instant wire_free_;
};

}  // namespace

std::unique_ptr<Link> make_serial_link(const DeviceUri& uri, const LinkDefaults& defaults,
                                       Clock& clock) {
  if (!uri.host.empty() || !uri.path.starts_with('/')) {
    uri.refuse(concat("write it as ", uri.scheme, ":/dev/PORT"));
  }
  uri.allow_only({"baud", "parity", "flow", "bits", "stop"});
  SerialSetup setup{uri.path, {defaults.serial, uri.number("stop", 1, 2).value_or(1)}};
  SerialSettings& settings = setup.line.settings;

  std::vector<std::string> speeds;
  for (const int baud : serial_speeds()) speeds.push_back(concat(baud));
  if (const auto baud = uri.choice("baud", speeds)) settings.baud = std::stoi(*baud);
  uri.choice("bits", {"8"});
  if (const auto parity = uri.choice("parity", {"none", "even", "odd"})) {
    settings.parity = parity == "even" ? Parity::even : Parity::none;
    if (parity == "odd") settings.parity = Parity::odd;
  }
  if (const auto flow = uri.choice("flow", {"none", "soft", "hard", "rtscts", "dtrdsr"})) {
    settings.flow = flow == "soft" ? Flow::soft : Flow::none;
    if (flow == "hard" || flow == "rtscts") settings.flow = Flow::hard;
    setup.waits_for_dsr = flow == "dtrdsr";
  }
  return std::make_unique<SerialLink>(std::move(setup), clock);
}

std::unique_ptr<Link> make_unpaced_serial_link(const std::string& path, Clock& clock) {
  return std::make_unique<SerialLink>(SerialSetup{path, {{.baud = 115200}}, false}, clock);
}

}  // namespace platen
