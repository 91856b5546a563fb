#pragma once

#include <memory>

#include "printers/encoder.hpp"
#include "printers/settings.hpp"

namespace platen::b_sp2d {

std::unique_ptr<Encoder> make_tpcl_encoder(const Settings& settings, Sink sink);

}  // namespace platen::b_sp2d
