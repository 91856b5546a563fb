#pragma once

#include "link/schemes.hpp"

namespace platen {

// platen-bluetooth://AA-BB-CC-DD-EE-FF[?channel=1] is RFCOMM, on Linux.
// platen-bluetooth:/dev/cu.NAME is the serial device of a paired printer.
std::unique_ptr<Link> make_bluetooth_link(const DeviceUri& uri, const LinkDefaults& defaults,
                                          Clock& clock);

}  // namespace platen
