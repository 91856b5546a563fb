#pragma once

#include "emulation/infrared/station.hpp"

namespace platen::infrared {

struct StationSetup {
  std::string protocol;  // "ircomm" or "tec"
  // For the TEC Protocol:
  int baud = 19200;
  std::string crc;  // empty for the station's default
};

// Throws Error for an unknown protocol or CRC.
std::unique_ptr<Station> make_station(const StationSetup& setup);

}  // namespace platen::infrared
