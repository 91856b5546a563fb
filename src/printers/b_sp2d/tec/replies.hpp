#pragma once

#include <optional>

#include "base/bytes.hpp"

// Turns what the printer sends in the TEC Protocol, between STX and CRC, into the frames of the
// serial line, so that one dialogue serves both.
namespace platen::b_sp2d::tec {

struct PrinterState {
  int id = 0;
  bool in_tpcl = false;
  bool idle = false;
  bool at_work = false;     // it is printing, or holds labels to print
  bool in_error = false;    // it takes nothing but status requests
  bool drops_data = false;  // on a cable, what is sent now would be lost
  Bytes frame;
  // The same for a request that overtook commands: it never says that all is printed.
  Bytes early_frame;
};

// Nothing if `body` is neither of the status packets of 3.2.3 (6).
std::optional<PrinterState> read_status_packet(ByteView body);

// For the reply to [ESC] WX, WV or IT.
Bytes information_frame(ByteView body);

}  // namespace platen::b_sp2d::tec
