#pragma once

#include <optional>

#include "delivery/backlog.hpp"
#include "link/link.hpp"
#include "printers/status.hpp"

namespace platen {

// A link with a queue in front of it. It connects again after a failure, obeys XOFF, and knows how
// far the stream has reached.
class Wire {
 public:
  Wire(Link& link, Clock& clock) : link_(link), clock_(clock) {}

  bool is_open() const { return open_; }
  // Tries for `patience`. On success it discards the replies that an earlier job left unread.
  void open(Duration patience);
  // Forgets what was queued.
  void close(std::string reason);

  void queue(ByteView bytes);
  void queue_shared(SharedBytes bytes);
  // Throws LinkDown.
  Exchange move(Duration patience);
  void hold(bool xoff);

  std::size_t unwritten() const { return outgoing_.size() - written_ + waiting_bytes_; }
  Offset queued() const { return queued_; }
  Offset delivered() const { return delivered_; }
  bool interrupted() const { return !interruption_.empty(); }
  Duration held_for() const { return held_since_ ? clock_.now() - *held_since_ : 0s; }

  // What the user should know of the link.
  std::optional<Condition> trouble() const;

 private:
  void refill();

  Link& link_;
  Clock& clock_;
  bool open_ = false;
  std::optional<Instant> down_since_;
  std::string failure_;
  Instant next_attempt_;
  Duration backoff_{};
  std::string interruption_;

  Bytes outgoing_;
  std::size_t written_ = 0;
  // What follows outgoing_, and passes through it a little at a time.
  struct Waiting {
    SharedBytes owner;
    ByteView rest;
  };
  std::deque<Waiting> waiting_;
  std::size_t waiting_bytes_ = 0;
  Offset queued_ = 0;
  Offset delivered_ = 0;
  Instant last_progress_;
  std::optional<Instant> held_since_;
};

}  // namespace platen
