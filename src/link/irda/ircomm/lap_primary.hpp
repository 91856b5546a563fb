#pragma once

#include "link/irda/ircomm/lap_medium.hpp"
#include "link/irda/ircomm/lap_window.hpp"

namespace platen::irda::lap {

// A connected primary station. The secondary speaks only when it is polled.
class Primary {
 public:
  Primary(Medium& medium, const Terms& terms);

  const Terms& terms() const { return window_.terms(); }
  // Frames are made only when they can leave, so that they are as full as they can be.
  bool takes_frame() const { return has_turn_ && window_.has_room(); }
  void queue(Bytes information) { window_.queue(std::move(information)); }
  std::size_t unacknowledged() const { return window_.unacknowledged(); }

  // Sends if it is time, listens, and returns the information fields that arrived in order.
  // Throws LinkDown if the secondary ends the link or stays silent past the threshold.
  std::vector<Bytes> step(Instant until);
  bool is_interrupted() const;

  // Waits for the turn and for the answer: a few milliseconds, unless frames are on their way.
  void disconnect();

 private:
  Instant next_sending() const;
  void send();
  void hear(Frame frame, std::vector<Bytes>& arrived);
  std::optional<Kind> await_turn();

  Medium& medium_;
  Window window_;
  bool has_turn_ = true;
  Duration pause_{};  // before a poll that carries nothing
  Instant last_heard_;
  std::optional<Instant> unanswered_since_;
};

}  // namespace platen::irda::lap
