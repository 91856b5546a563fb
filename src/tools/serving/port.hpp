#pragma once

#include <memory>

#include "emulation/device/virtual_printer.hpp"

namespace platen::serving {

// What ends the server's next sleep.
struct Wakeup {
  Instant at;
  std::vector<int> readable;

  void by(Instant time) { at = std::min(at, time); }
};

// Where hosts reach a virtual printer. No call blocks.
class Port {
 public:
  virtual ~Port() = default;

  virtual std::string uri() const = 0;
  // Moves what it can in both directions, and says when to call again.
  virtual void exchange(VirtualPrinter& printer, Instant now, Wakeup& wakeup) = 0;
  // Returns false for a control line that is not the port's.
  virtual bool control(std::string_view) { return false; }
  // Breaks the link, so that what is on its way is lost.
  virtual void drop() = 0;
  virtual void set_power(bool on) = 0;
};

void set_non_blocking(int descriptor);

}  // namespace platen::serving
