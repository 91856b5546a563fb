#pragma once

#include "emulation/infrared/station.hpp"
#include "link/irda/ircomm/lap_negotiation.hpp"
#include "link/irda/ircomm/wires.hpp"

namespace platen::infrared {

struct IrcommSetup {
  // The speeds and times are the B-SP2D's (3.3). Its manual gives none of the rest.
  irda::lap::Offer offer{.bauds = {9600, 19200, 38400, 115200},
                         .frame_size = 512,
                         .window = 4,
                         .extra_flags = 2,
                         .turnaround = 1ms,
                         .threshold = 12s};
  Byte services = irda::wires::kThreeWire | irda::wires::kNineWire;  // 0 for no IrCOMM
};

std::unique_ptr<Station> make_ircomm_station(const IrcommSetup& setup = {});

}  // namespace platen::infrared
