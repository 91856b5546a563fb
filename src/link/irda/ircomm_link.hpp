#pragma once

#include <memory>

#include "link/irda/transceiver.hpp"
#include "link/link.hpp"

namespace platen::irda {

// Whenever it is not connected, it leaves the transceiver at 9600 bps.
std::unique_ptr<Link> make_ircomm_link(Transceiver& transceiver, Clock& clock, int fastest_baud);

}  // namespace platen::irda
