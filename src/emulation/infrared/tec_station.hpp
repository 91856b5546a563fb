#pragma once

#include "emulation/infrared/station.hpp"

namespace platen::infrared {

struct TecStationSettings {
  int baud = 19200;
  // A CRC-16 variant or "nonstandard", with "-stx" added if the CRC covers STX. The real
  // printer's is not known.
  std::string crc = "kermit";
  // Until the printer shows its own, which it does only outside TPCL-LE mode.
  int printer_id = 1;
};

// The B-SP2D's side of the TEC Protocol (3.2). Throws Error for a bad setting.
std::unique_ptr<Station> make_tec_station(const TecStationSettings& settings);

}  // namespace platen::infrared
