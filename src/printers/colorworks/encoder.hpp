#pragma once

#include "printers/colorworks/hardware.hpp"
#include "printers/model.hpp"

namespace platen::colorworks {

// The one file that Platen keeps in the printer's volatile memory, while a job prints.
inline constexpr std::string_view kPictureName = "PLATEN";

std::unique_ptr<Encoder> make_label_encoder(const Hardware& hardware, const Settings& settings,
                                            Sink sink);

}  // namespace platen::colorworks
