#pragma once

#include "tools/serving/port.hpp"

namespace platen::serving {

// A cable from a pseudo-terminal to the printer. Only Flow::hard holds the host back.
std::unique_ptr<Port> open_serial_port(const SerialSettings& settings, Instant now);

}  // namespace platen::serving
