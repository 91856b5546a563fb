#include "emulation/infrared/stations.hpp"

#include "base/error.hpp"

namespace platen::infrared {

std::unique_ptr<Station> make_station(const StationSetup& setup) {
  // if (setup.protocol == "ircomm") return make_ircomm_station();

  // if (setup.protocol == "tec") return make_tec_station(...);
  throw Error("The infrared protocol is ircomm or tec, not \"", setup.protocol, '"');
}

}  // namespace platen::infrared
