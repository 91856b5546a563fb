#pragma once

#include "delivery/bench.hpp"
#include "emulation/infrared/air.hpp"
#include "emulation/infrared/stations.hpp"

namespace platen::test {

// A Bench whose jobs go through platen-irda's link, an adapter and the air.
class InfraredBench : public Bench {
 public:
  // `parameters` are those of the URI: "protocol=tec&baud=19200".
  InfraredBench(const Kit& kit, const infrared::StationSetup& station, std::string parameters = "",
                std::vector<std::string> settings = {});

  infrared::Air air;

 private:
  class SimulatedAdapter;
  std::shared_ptr<Link> link_for_job() override;
  void carry() override;

  std::string parameters_;
  int baud_ = 9600;
  Bytes unsent_;
  Bytes received_;
  Instant carried_until_;
};

}  // namespace platen::test
