#pragma once

#include "link/schemes.hpp"

namespace platen {

// The most that is written ahead of the wire, and so the most that can follow an XOFF once it is
// read. The B-SP2D has room for 800.
inline constexpr std::size_t kSerialLead = 200;

// platen-serial:/dev/PORT[?baud=9600&parity=even&flow=soft&stop=1]
std::unique_ptr<Link> make_serial_link(const DeviceUri& uri, const LinkDefaults& defaults,
                                       Clock& clock);

// For a terminal device with no wire behind it, which has its own speed and flow control.
std::unique_ptr<Link> make_unpaced_serial_link(const std::string& path, Clock& clock);

}  // namespace platen
