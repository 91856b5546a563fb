#pragma once

#include <memory>

#include "printers/encoder.hpp"
#include "printers/pp7mx/options.hpp"

namespace platen::pp7mx {

std::unique_ptr<Encoder> make_encoder(const JobOptions& options, Sink sink);

}  // namespace platen::pp7mx
