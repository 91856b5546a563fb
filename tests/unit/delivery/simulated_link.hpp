#pragma once

#include <algorithm>
#include <functional>

#include "emulation/device/virtual_printer.hpp"
#include "link/link.hpp"

namespace platen::test {

// Time that passes only when someone waits.
class SimulatedClock : public Clock {
 public:
  Instant now() const override { return now_; }
  void sleep(Duration duration) override;

  std::function<void()> on_tick;  // after each step of at most 5 ms

 private:
  Instant now_{1h};
};

struct Line {
  int bytes_per_second = 1'000'000;
  std::size_t buffer = 8192;         // between the host and the printer
  bool serial = false;               // no connection and no back pressure, but XON and XOFF
  bool aside = false;                // SNMP
  std::size_t dropped_at_close = 0;  // of `buffer`: acknowledged by the printer, but unread
};

inline constexpr Line kNetwork{};
inline constexpr Line kNetworkWithSnmp{.aside = true};
inline constexpr Line kSerial{11'520, 200, true};

class SimulatedLink : public Link {
 public:
  SimulatedLink(VirtualPrinter& printer, SimulatedClock& clock, Line line)
      : printer_(printer), clock_(clock), line_(line), carried_until_(clock.now()) {}

  bool open(Duration patience) override;
  Exchange exchange(ByteView outgoing, Duration patience) override;
  std::size_t unsent() override {
    return in_transit_.size() - std::min(in_transit_.size(), at_risk());
  }
  bool ask_aside() override;
  bool has_soft_flow() const override { return line_.serial; }
  bool is_connectionless() const override { return line_.serial; }
  std::size_t at_risk() const override { return line_.dropped_at_close; }
  bool finish(Duration) override { return true; }
  void close() override;

  // Moves the bytes that are due. What was written before a close still arrives, unless at risk.
  void carry();
  // Resets the connection, which loses what is on its way.
  void drop();

  Bytes written;
  std::size_t reply_piece = 4096;
  std::function<void(Bytes&)> garble;

 private:
  VirtualPrinter& printer_;
  SimulatedClock& clock_;
  Line line_;
  bool open_ = false;
  Instant carried_until_;
  Bytes in_transit_;
  Bytes replies_;
  Bytes aside_;
};

}  // namespace platen::test
