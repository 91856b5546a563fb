#include "delivery/infrared_bench.hpp"

#include <utility>

#include "link/irda/irda_link.hpp"

namespace platen::test {

class InfraredBench::SimulatedAdapter final : public irda::Adapter {
 public:
  explicit SimulatedAdapter(InfraredBench& bench) : bench_(bench) {
    bench_.baud_ = irda::kDiscoveryBaud;
    bench_.received_.clear();
  }

  void set_speed(int baud) override { bench_.baud_ = baud; }

  std::size_t write(ByteView bytes) override {
    if (bench_.unsent_.empty()) bench_.carried_until_ = bench_.clock.now();
    append(bench_.unsent_, bytes);
    return bytes.size();
  }

  Bytes read(Duration patience) override {
    const Instant deadline = bench_.clock.now() + patience;
    while (bench_.received_.empty() && bench_.clock.now() < deadline) {
      bench_.clock.sleep(std::min<Duration>(2ms, deadline - bench_.clock.now()));
    }
    return std::exchange(bench_.received_, {});
  }

 private:
  InfraredBench& bench_;
};

InfraredBench::InfraredBench(const Kit& kit, const infrared::StationSetup& station,
                             std::string parameters, std::vector<std::string> settings)
    : Bench(kit, kNetwork, std::move(settings)),
      air(infrared::make_station(station)),
      parameters_(std::move(parameters)) {}

std::shared_ptr<Link> InfraredBench::link_for_job() {
  return make_irda_link_over(
      DeviceUri("platen-irda:/dev/simulated" + (parameters_.empty() ? "" : "?" + parameters_)),
      [this] { return std::make_unique<SimulatedAdapter>(*this); }, clock);
}

void InfraredBench::carry() {
  printer->advance(clock.now());
  const auto due = std::min<std::size_t>(
      unsent_.size(), (clock.now() - carried_until_) / irda::time_on_air(1, baud_));
  carried_until_ += irda::time_on_air(due, baud_);
  append(received_, air.carry(ByteView(unsent_).first(due), baud_, *printer, clock.now()));
  unsent_.erase(unsent_.begin(), unsent_.begin() + static_cast<std::ptrdiff_t>(due));
}

}  // namespace platen::test
