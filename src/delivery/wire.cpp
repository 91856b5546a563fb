#include "delivery/wire.hpp"

#include <algorithm>

#include "printers/conditions.hpp"

namespace platen {
namespace {

// A printer that takes one connection at a time refuses the next for a moment.
constexpr Duration kFirstBackoff = 20ms;
constexpr Duration kLongestBackoff = 500ms;
constexpr Duration kUnremarkableDowntime = 500ms;
constexpr Duration kUnremarkableStall = 5s;
constexpr int kMostStaleReads = 64;
constexpr std::size_t kRefillBytes = 1 << 16;

}  // namespace

void Wire::open(Duration patience) {
  const Instant now = clock_.now();
  if (!down_since_) down_since_ = now;
  if (now < next_attempt_) return clock_.sleep(std::min(patience, next_attempt_ - now));
  try {
    if (!link_.open(patience)) return;
    int reads = 0;
    while (reads < kMostStaleReads && !link_.exchange({}, 0s).received.empty()) ++reads;
  } catch (const LinkDown& down) {
    return close(down.what());
  }
  open_ = true;
  down_since_.reset();
  last_progress_ = clock_.now();
}

void Wire::close(std::string reason) {
  link_.close();
  open_ = false;
  failure_ = std::move(reason);
  interruption_.clear();
  backoff_ = std::clamp(backoff_ * 2, kFirstBackoff, kLongestBackoff);
  next_attempt_ = clock_.now() + backoff_;
  outgoing_.clear();
  written_ = 0;
  waiting_.clear();
  waiting_bytes_ = 0;
  delivered_ = queued_;
  held_since_.reset();
}

void Wire::queue(ByteView bytes) {
  if (!waiting_.empty()) return queue_shared(std::make_shared<Bytes>(bytes.begin(), bytes.end()));
  if (delivered_ == queued_) last_progress_ = clock_.now();
  append(outgoing_, bytes);
  queued_ += bytes.size();
}

void Wire::queue_shared(SharedBytes bytes) {
  if (delivered_ == queued_) last_progress_ = clock_.now();
  const ByteView rest = *bytes;
  waiting_.push_back({std::move(bytes), rest});
  waiting_bytes_ += rest.size();
  queued_ += rest.size();
}

void Wire::refill() {
  while (!waiting_.empty() && outgoing_.size() < kRefillBytes) {
    ByteView& rest = waiting_.front().rest;
    const std::size_t count = std::min(rest.size(), kRefillBytes);
    append(outgoing_, rest.first(count));
    rest = rest.subspan(count);
    waiting_bytes_ -= count;
    if (rest.empty()) waiting_.pop_front();
  }
}

Exchange Wire::move(Duration patience) {
  refill();
  Exchange exchange =
      link_.exchange(held_since_ ? ByteView() : ByteView(outgoing_).subspan(written_), patience);
  written_ += exchange.written;
  if (written_ == outgoing_.size()) {
    outgoing_.clear();
    written_ = 0;
  }
  const Offset on_the_way = std::min<Offset>(unwritten() + link_.unsent(), queued_ - delivered_);
  if (exchange.written > 0 || queued_ - on_the_way > delivered_) last_progress_ = clock_.now();
  delivered_ = queued_ - on_the_way;
  if (!exchange.received.empty()) backoff_ = {};
  interruption_ = exchange.interruption;
  return exchange;
}

void Wire::hold(bool xoff) {
  if (!xoff) held_since_.reset();
  if (xoff && !held_since_ && link_.has_soft_flow()) held_since_ = clock_.now();
}

std::optional<Condition> Wire::trouble() const {
  const Instant now = clock_.now();
  if (down_since_ && now - *down_since_ >= kUnremarkableDowntime) {
    if (!failure_.empty()) return Condition{reason::kOffline, Severity::error, failure_};
    return Condition{reason::kConnecting, Severity::report, "Connecting to the printer."};
  }
  if (interrupted()) return Condition{reason::kOffline, Severity::error, interruption_};
  if (open_ && delivered_ < queued_ && now - last_progress_ >= kUnremarkableStall) {
    return Condition{reason::kStalled, Severity::warning,
                     "The printer is not taking data. Check that it is on and has paper."};
  }
  return std::nullopt;
}

}  // namespace platen
