#pragma once

#include <deque>

#include "link/irda/ircomm/lap_frame.hpp"
#include "link/irda/ircomm/lap_negotiation.hpp"

namespace platen::irda::lap {

// One station's numbered frames in both directions. Each turn repeats all that is unacknowledged.
class Window {
 public:
  Window(Byte connection, bool primary, const Terms& terms)
      : connection_(connection), primary_(primary), terms_(terms) {}

  const Terms& terms() const { return terms_; }
  std::size_t unacknowledged() const { return waiting_.size(); }
  bool has_room() const { return waiting_.size() < terms_.window; }
  bool can_send() const { return !waiting_.empty() && !other_is_busy_; }
  void queue(Bytes information) { waiting_.push_back(std::move(information)); }

  // Takes a frame that has_expected(). False if it acknowledges what was never sent.
  bool take_acknowledgement(const Frame& frame);
  // Whether this is the next information frame, and no repeat.
  bool accept(const Frame& frame);

  // These return a whole turn, wrapped for the line.
  Bytes next_turn();
  Bytes ready() const;

 private:
  Bytes wrapped(std::size_t index, bool ends_turn) const;

  Byte connection_;
  bool primary_;
  Terms terms_;
  std::deque<Bytes> waiting_;
  std::size_t sent_ = 0;  // of waiting_
  int first_number_ = 0;  // of waiting_
  int expected_ = 0;
  bool other_is_busy_ = false;
};

}  // namespace platen::irda::lap
