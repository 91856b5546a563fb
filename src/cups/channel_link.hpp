#pragma once

#include <memory>

#include "link/link.hpp"

namespace platen::cups {

// The link of a filter to the printer behind one of CUPS's own backends: standard output, the back
// channel and the side channel. Null if `device_uri` is not that of a backend known to pass on
// the printer's replies.
std::unique_ptr<Link> make_channel_link(std::string_view device_uri, std::string_view status_oid,
                                        Clock& clock);

}  // namespace platen::cups
