#pragma once

#include "link/irda/tec_packet.hpp"
#include "link/irda/transceiver.hpp"

namespace platen::irda::tec {

// 3.2.3 (5), with some time for a USB adapter to hand bytes over.
inline constexpr Duration kNakWait = 60ms;
inline constexpr Duration kAckWait = 230ms;
// So that the printer meets an EOT apart from what follows.
inline constexpr Duration kAfterEot = 20ms;

struct Answer {
  enum Kind { silence, noise, ack, nak, packet, bad_packet } kind;
  Bytes body;  // of a packet
};

// One turn at a time: the host sends, and the printer answers or does not.
class Channel {
 public:
  Channel(Transceiver& transceiver, Clock& clock) : transceiver_(transceiver), clock_(clock) {}

  void set_speed(int baud) { transceiver_.set_speed(baud); }

  // Begins a turn whose answer must start within `wait` of the last byte.
  void send(ByteView bytes, Duration wait);
  void send(Byte signal, Duration wait) { send(ByteView(&signal, 1), wait); }
  bool in_turn() const { return in_turn_; }
  void abandon_turn() { in_turn_ = false; }

  // Nothing if the turn has not ended by `until`.
  std::optional<Answer> listen(Instant until, const Checksum& checksum);

  // Waits outside a turn, where whatever arrives means nothing.
  void idle(Instant until);

 private:
  Answer understand(const Checksum& checksum) const;
  Instant end_of_turn(const Answer& answer) const;

  Transceiver& transceiver_;
  Clock& clock_;
  bool in_turn_ = false;
  Duration wait_{};
  Bytes heard_;
  Instant last_heard_;
};

}  // namespace platen::irda::tec
