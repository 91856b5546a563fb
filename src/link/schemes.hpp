#pragma once

#include <memory>

#include "link/device_uri.hpp"
#include "link/link.hpp"
#include "link/serial_settings.hpp"

namespace platen {

// What the printer's model says, for whatever the URI leaves out.
struct LinkDefaults {
  SerialSettings serial;
  std::string_view status_oid;
};

// The link that a URI names, not yet open. CUPS's socket: and serial: URIs are understood too.
// Throws Error for a bad URI.
std::unique_ptr<Link> make_link(const DeviceUri& uri, const LinkDefaults& defaults, Clock& clock);

}  // namespace platen
