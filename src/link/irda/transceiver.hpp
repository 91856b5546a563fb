#pragma once

#include "base/bytes.hpp"
#include "base/time.hpp"

namespace platen::irda {

// A serial infrared (SIR) adapter: half duplex, 8N1. Calls throw LinkDown if it is unplugged.
class Transceiver {
 public:
  virtual ~Transceiver() = default;

  // Call it only when everything has been sent.
  virtual void set_speed(int baud) = 0;

  // Queues bytes without waiting. They go out while receive() is being called.
  virtual void send(ByteView bytes) = 0;
  // When the last byte queued will have left, or did. Time-outs count from here.
  virtual Instant sent_by() const = 0;

  // Returns as soon as anything arrives. The adapter's echo of our own bytes is left out.
  virtual Bytes receive(Duration patience) = 0;
};

}  // namespace platen::irda
