#pragma once

#include <deque>
#include <memory>

#include "printers/parser.hpp"

namespace platen::device {

struct Received {
  Command command;
  Bytes bytes;
};

// The commands that wait their turn, and the one that is still arriving.
class ReceiveBuffer {
 public:
  using MakeParser = std::unique_ptr<Parser> (*)();
  explicit ReceiveBuffer(MakeParser make_parser)
      : make_parser_(make_parser), parser_(make_parser()) {}

  std::size_t used() const { return queued_bytes_ + unframed() - read_ahead_; }
  std::size_t unframed() const { return arriving_.size() - framed_; }
  const std::deque<Received>& waiting() const { return waiting_; }
  bool holds_half_a_command() const;

  void add(ByteView bytes);
  // Takes the next whole command from what was added. It needs no room unless it is queued.
  std::optional<Received> frame();
  void queue(Received received);
  Received pop();

  // The printer has nothing else to do, so it takes in the command that is arriving.
  void read_ahead() { read_ahead_ = unframed(); }

  void drop_waiting();
  void clear();

 private:
  MakeParser make_parser_;
  std::unique_ptr<Parser> parser_;
  Bytes arriving_;
  std::size_t framed_ = 0;      // of arriving_
  std::size_t read_ahead_ = 0;  // of the rest
  std::deque<Received> waiting_;
  std::size_t queued_bytes_ = 0;
};

}  // namespace platen::device
