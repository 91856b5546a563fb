#pragma once

#include <functional>

#include "link/irda/adapter.hpp"
#include "link/schemes.hpp"

namespace platen {

// platen-irda:/dev/PORT[?protocol=auto|ircomm|tec&baud=115200&id=0&crc=NAME]
std::unique_ptr<Link> make_irda_link(const DeviceUri& uri, const LinkDefaults& defaults,
                                     Clock& clock);

// The same over any adapter.
std::unique_ptr<Link> make_irda_link_over(const DeviceUri& uri,
                                          std::function<std::unique_ptr<irda::Adapter>()> open,
                                          Clock& clock);

}  // namespace platen
