#pragma once

#include <functional>

#include "emulation/infrared/station.hpp"

namespace platen::infrared {

// Passes to `write` a pcap file of the IrLAP frames that reach the station whole and that it sends.
std::unique_ptr<Station> with_capture(std::unique_ptr<Station> station,
                                      std::function<void(ByteView)> write);

}  // namespace platen::infrared
