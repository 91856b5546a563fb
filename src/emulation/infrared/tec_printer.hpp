#pragma once

#include "emulation/device/virtual_printer.hpp"

// What a TEC Protocol station learns of its printer, by asking as a cable would.
namespace platen::infrared::tec {

struct Look {
  bool label_mode = false;
  bool operating = false;
  bool cover_open = false;
  bool error = false;
  Bytes status;  // of a status packet, after the printer ID
  std::optional<int> printer_id;

  // The same as an answer to a command, not to a request (8.16).
  Bytes unrequested_status() const;
};

// Nothing if the printer does not answer. Calls must be 20 ms apart (5.15.1).
std::optional<Look> look_at(VirtualPrinter& printer);

// The text of the reply to [ESC] WX, WV or IT; empty if there is none.
Bytes information_from(VirtualPrinter& printer, ByteView request);

}  // namespace platen::infrared::tec
