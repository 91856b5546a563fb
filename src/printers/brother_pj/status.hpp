#pragma once

#include "printers/brother/status_frame.hpp"
#include "printers/dialogue.hpp"

namespace platen::brother_pj {

Report decode_status(const brother::StatusFrame& frame);

}  // namespace platen::brother_pj
