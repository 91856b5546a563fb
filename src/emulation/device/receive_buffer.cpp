#include "emulation/device/receive_buffer.hpp"

#include <algorithm>

namespace platen::device {

bool ReceiveBuffer::holds_half_a_command() const {
  const ByteView rest = ByteView(arriving_).subspan(framed_);
  return std::any_of(rest.begin(), rest.end(), [](Byte byte) { return byte != 0; });
}

void ReceiveBuffer::add(ByteView bytes) {
  arriving_.erase(arriving_.begin(), arriving_.begin() + static_cast<std::ptrdiff_t>(framed_));
  framed_ = 0;
  append(arriving_, bytes);
}

std::optional<Received> ReceiveBuffer::frame() {
  const ByteView rest = ByteView(arriving_).subspan(framed_);
  const std::optional<Command> command = rest.empty() ? std::nullopt : parser_->next(rest, false);
  if (!command) return std::nullopt;
  framed_ += command->size;
  read_ahead_ -= std::min(read_ahead_, command->size);
  const ByteView bytes = rest.first(command->size);
  return Received{*command, {bytes.begin(), bytes.end()}};
}

void ReceiveBuffer::queue(Received received) {
  queued_bytes_ += received.bytes.size();
  waiting_.push_back(std::move(received));
}

Received ReceiveBuffer::pop() {
  Received first = std::move(waiting_.front());
  waiting_.pop_front();
  queued_bytes_ -= first.bytes.size();
  return first;
}

void ReceiveBuffer::drop_waiting() {
  waiting_.clear();
  queued_bytes_ = 0;
}

void ReceiveBuffer::clear() { *this = ReceiveBuffer(make_parser_); }

}  // namespace platen::device
