#pragma once

#include <memory>

#include "printers/brother_pj/paper.hpp"
#include "printers/encoder.hpp"
#include "printers/settings.hpp"

namespace platen::brother_pj {

// The commands for the options that are not left to the printer. Only Raster mode has them.
Bytes raster_option_commands(const Settings& settings);

// Sends a page laid out at kLegacyDpi in ESC/P Legacy, and any other in Raster mode.
std::unique_ptr<Encoder> make_encoder(const PrintHead& head, const Settings& settings, Sink sink);

}  // namespace platen::brother_pj
