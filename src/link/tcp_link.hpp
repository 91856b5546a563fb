#pragma once

#include "link/schemes.hpp"

namespace platen {

// platen-tcp://HOST[:9100][?snmp=false&snmp-port=161&community=public]
std::unique_ptr<Link> make_tcp_link(const DeviceUri& uri, const LinkDefaults& defaults,
                                    Clock& clock);

}  // namespace platen
