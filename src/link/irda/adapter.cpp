#include "link/irda/adapter.hpp"

#include <algorithm>

#include "link/irda/echo_filter.hpp"
#include "link/serial_port.hpp"
#include "os/readiness.hpp"

namespace platen::irda {
namespace {

class SerialAdapter final : public Adapter {
 public:
  explicit SerialAdapter(const std::string& path) : port_(path, {{kDiscoveryBaud}}) {}

  void set_speed(int baud) override { port_.configure({{baud}}); }
  std::size_t write(ByteView bytes) override { return port_.write(bytes); }
  Bytes read(Duration patience) override {
    wait_until_ready({port_.descriptor()}, {}, patience);
    return port_.read();
  }

 private:
  SerialPort port_;
};

class AdapterTransceiver final : public Transceiver {
 public:
  AdapterTransceiver(std::unique_ptr<Adapter> adapter, Clock& clock)
      : adapter_(std::move(adapter)), clock_(clock), sent_by_(clock.now()) {}

  void set_speed(int baud) override {
    if (baud != baud_) adapter_->set_speed(baud);
    baud_ = baud;
  }

  void send(ByteView bytes) override {
    sent_by_ = std::max(sent_by_, clock_.now()) + time_on_air(bytes.size(), baud_);
    echo_.expect(bytes, sent_by_);
    append(unwritten_, bytes);
    write();
  }

  Instant sent_by() const override { return sent_by_; }

  Bytes receive(Duration patience) override {
    constexpr Duration write_interval = 5ms;
    const Instant deadline = clock_.now() + patience;
    while (true) {
      write();
      const Duration left = std::max(deadline - clock_.now(), Duration());
      const Bytes read = adapter_->read(unwritten_.empty() ? left : std::min(left, write_interval));
      Bytes received = echo_.pass(read, clock_.now());
      if (!received.empty() || clock_.now() >= deadline) return received;
    }
  }

 private:
  void write() {
    if (unwritten_.empty()) return;
    const auto written = static_cast<std::ptrdiff_t>(adapter_->write(unwritten_));
    unwritten_.erase(unwritten_.begin(), unwritten_.begin() + written);
    sent_by_ = std::max(sent_by_, clock_.now() + time_on_air(unwritten_.size(), baud_));
  }

  std::unique_ptr<Adapter> adapter_;
  Clock& clock_;
  int baud_ = kDiscoveryBaud;
  Bytes unwritten_;
  Instant sent_by_;
  EchoFilter echo_;
};

}  // namespace

std::unique_ptr<Adapter> open_adapter(const std::string& path) {
  return std::make_unique<SerialAdapter>(path);
}

std::unique_ptr<Transceiver> make_transceiver(std::unique_ptr<Adapter> adapter, Clock& clock) {
  return std::make_unique<AdapterTransceiver>(std::move(adapter), clock);
}

}  // namespace platen::irda
