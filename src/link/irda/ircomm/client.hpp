#pragma once

#include <deque>

#include "link/irda/ircomm/lap_primary.hpp"
#include "link/irda/ircomm/lmp.hpp"
#include "link/irda/ircomm/tiny_tp.hpp"
#include "link/irda/ircomm/wires.hpp"

namespace platen::irda {

// On a new IrLAP link, looks up the IrCOMM service, connects to it and carries a stream.
class IrcommClient {
 public:
  IrcommClient(lap::Medium& medium, const lap::Terms& terms);

  // Throws LinkDown. Call disconnect() then, as at the end.
  void step(Instant until);
  void disconnect() { lap_.disconnect(); }

  bool is_ready() const { return phase_ == Phase::ready; }
  bool is_interrupted() const { return lap_.is_interrupted(); }

  // Takes up to two turns' worth ahead, and returns how much it took.
  std::size_t write(ByteView bytes);
  std::size_t unacknowledged() const;
  Bytes take_received();

 private:
  enum class Phase { calling_ias, asking_parameters, asking_selector, calling, ready };

  void fill_window();
  void send(const lmp::Message& message, std::size_t stream_bytes = 0);
  void hear(const lmp::Message& message);
  void hear_ias(const lmp::Message& message);
  void hear_ircomm(const lmp::Message& message);
  void ask(std::string_view attribute, Phase next);

  lap::Medium& medium_;
  lap::Primary lap_;
  Instant ready_by_;
  Phase phase_ = Phase::calling_ias;
  Byte service_ = wires::kNineWire;
  Byte selector_ = 0;
  TinyTp transport_;
  bool line_is_set_ = false;

  std::deque<lmp::Message> messages_;  // which go before the stream
  Bytes stream_;
  std::deque<std::size_t> in_flight_;  // the stream's bytes in each unacknowledged frame
  Bytes received_;
};

}  // namespace platen::irda
