#pragma once

#include <functional>
#include <memory>

#include "link/device_uri.hpp"
#include "link/irda/transceiver.hpp"
#include "link/link.hpp"

namespace platen::irda {

struct TecSettings {
  std::optional<int> baud;         // else each of the printer's four speeds is tried
  int printer_id = 0;              // 0 for whichever printer answers first
  std::optional<std::string> crc;  // else it is searched for
  // Gets the name to give as `crc`, when a search has found it.
  std::function<void(std::string_view)> on_crc_found;
};

// Reads baud=, id= and crc=. Throws Error for a bad value.
TecSettings tec_settings(const DeviceUri& uri);

// The B-SP2D's TEC Protocol (3.2). Its replies come up as the frames of the serial line.
std::unique_ptr<Link> make_tec_link(Transceiver& transceiver, Clock& clock, TecSettings settings);

}  // namespace platen::irda
