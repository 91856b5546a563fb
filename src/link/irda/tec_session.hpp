#pragma once

#include "link/irda/tec_greeting.hpp"
#include "printers/b_sp2d/tec/outbox.hpp"

namespace platen::irda::tec {

// Carries commands to a printer that has been greeted: the host's side of 3.2.8.
class Session {
 public:
  Session(Channel& channel, Clock& clock, Peer& peer, const b_sp2d::tec::PrinterState& state);

  // As Link::exchange().
  Exchange exchange(ByteView outgoing, Duration patience);
  std::size_t unsent() const { return outbox_.unsent(); }

 private:
  enum class Turn { link, status, block, pause };

  bool begin_turn();
  void send_block();
  void end_link(Duration pause);

  void take(const Answer& answer);
  void take_status(const b_sp2d::tec::PrinterState& state);
  void take_block_answer(const Answer& answer);
  void complete_transfer();
  void note_failure();
  void note_success();

  Block block() const;

  Channel& channel_;
  Clock& clock_;
  Peer& peer_;
  b_sp2d::tec::Outbox outbox_;
  Bytes received_;

  Turn turn_ = Turn::pause;
  Instant linked_until_;
  Instant silent_until_;
  bool form_known_ = true;

  b_sp2d::tec::PrinterState state_;
  Instant state_read_;
  bool state_is_current_ = false;  // no packet has been sent since
  bool refusing_;                  // the printer may be in state S4

  std::optional<b_sp2d::tec::Transfer> transfer_;
  int blocks_taken_ = 0;
  bool in_doubt_ = false;  // whether the transfer's final block arrived

  int failures_ = 0;  // in a row
  Instant failing_since_;
  bool interrupted_ = false;
};

}  // namespace platen::irda::tec
