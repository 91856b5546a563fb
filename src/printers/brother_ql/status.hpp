#pragma once

#include "printers/brother/status_frame.hpp"
#include "printers/dialogue.hpp"

namespace platen::brother_ql {

// Whether the head is cooling after this frame. The printer says only when that begins and ends.
bool is_cooling(const brother::StatusFrame& frame, bool was_cooling);

Report decode_status(const brother::StatusFrame& frame, bool cooling);

}  // namespace platen::brother_ql
