#include "emulation/infrared/stations.hpp"

#include "base/error.hpp"
#include "emulation/infrared/ircomm_station.hpp"
#include "emulation/infrared/tec_station.hpp"

namespace platen::infrared {

std::unique_ptr<Station> make_station(const StationSetup& setup) {
  if (setup.protocol == "ircomm") return make_ircomm_station();

  if (setup.protocol == "tec") {
    TecStationSettings settings{.baud = setup.baud};
    if (!setup.crc.empty()) settings.crc = setup.crc;
    return make_tec_station(settings);
  }
  throw Error("The infrared protocol is ircomm or tec, not \"", setup.protocol, '"');
}

}  // namespace platen::infrared
