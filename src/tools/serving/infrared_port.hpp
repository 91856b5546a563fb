#pragma once

#include "emulation/infrared/station.hpp"
#include "tools/serving/port.hpp"

namespace platen::serving {

// A pseudo-terminal that acts as an infrared adapter aimed at the printer.
std::unique_ptr<Port> open_infrared_port(std::unique_ptr<infrared::Station> station, Instant now);

}  // namespace platen::serving
