#pragma once

#include "emulation/device/virtual_printer.hpp"

namespace platen::infrared {

// The printer's side of one infrared protocol, in front of a virtual printer.
class Station {
 public:
  virtual ~Station() = default;

  // Takes the bytes that have arrived by `now`, which may be none, and returns those that it starts
  // to send now. It is called every few milliseconds while the printer is on.
  virtual Bytes run(ByteView arrived, VirtualPrinter& printer, Instant now) = 0;

  // The speed at which it listens, and at which the next call of run() sends.
  virtual int baud() const = 0;

  // The byte that ends every frame, if the protocol has one. Otherwise a pause does.
  virtual std::optional<Byte> frame_end() const = 0;

  virtual void power_off() = 0;
};

}  // namespace platen::infrared
