#pragma once

#include "printers/b_sp2d/status_frame.hpp"
#include "printers/dialogue.hpp"

namespace platen::b_sp2d {

// `receipt1` says that a short frame comes from RECEIPT1 mode, which keeps its data as TPCL-LE
// does; LABEL and RECEIPT modes discard it after any error (5.3.3).
Report decode_status(const StatusFrame& frame, bool receipt1);

}  // namespace platen::b_sp2d
