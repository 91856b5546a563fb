#pragma once

#include "base/time.hpp"
#include "emulation/emulator.hpp"

namespace platen {

struct VirtualPrinterSetup {
  EmulatorSetup emulator;
  // "KEY=VALUE" words, as `platen emulate --set` takes them. Throws Error for a bad one.
  std::vector<std::string> settings;
  bool soft_flow = false;  // sends XOFF and XON, as on a serial line
};

// A whole printer: receive buffer, print engine, status replies and faults. It has no I/O and no
// clock of its own, so that tests can run it in simulated time.
class VirtualPrinter {
 public:
  virtual ~VirtualPrinter() = default;

  // Does all that is due by `now`, which never goes back. The other calls act at that time.
  virtual void advance(Instant now) = 0;
  // When advance() next has something to do, if nothing arrives meanwhile.
  virtual std::optional<Instant> next_event() const = 0;

  // Free bytes in the receive buffer. More are lost, with the event "overrun".
  virtual std::size_t room() const = 0;
  virtual void receive(ByteView bytes) = 0;
  virtual Bytes take_replies() = 0;
  // What SNMP would give as its status; empty if it has none or is off.
  virtual Bytes status_aside() const = 0;

  // Whether an infrared link is up, which holds off power save.
  virtual void keep_awake(bool linked) = 0;
  // From now on, the port is one on which the printer speaks unasked only if it is set to: IrCOMM.
  virtual void withhold_unasked_status() = 0;

  // Takes a line such as "set paper-out" or "power off". Throws Error for a bad one.
  virtual void control(std::string_view line) = 0;
  // The faults that "set" and "clear" take on this printer.
  virtual std::vector<std::string> faults() const = 0;
  virtual bool is_on() const = 0;
};

std::unique_ptr<VirtualPrinter> make_virtual_printer(const VirtualPrinterSetup& setup, Tray& tray,
                                                     Instant now);

}  // namespace platen
