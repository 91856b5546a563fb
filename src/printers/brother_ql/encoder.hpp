#pragma once

#include <memory>

#include "printers/brother_ql/hardware.hpp"
#include "printers/encoder.hpp"
#include "printers/settings.hpp"

namespace platen::brother_ql {

std::unique_ptr<Encoder> make_encoder(const Hardware& hardware, const Settings& settings,
                                      Sink sink);

}  // namespace platen::brother_ql
