#include "link/irda/ircomm/lap_primary.hpp"

#include <algorithm>

#include "link/link.hpp"

namespace platen::irda::lap {
namespace {

// A USB adapter holds received bytes back for a while.
constexpr Duration kAnswerWait = kLongestTurn + 40ms;
// Two polls in a row went unanswered. It must show before a caller gives up on a reply.
constexpr Duration kInterruption = 750ms;
// The secondary may have heard polls whose answers we missed.
constexpr Duration kPastThreshold = 1s;
constexpr Duration kShortestPause = 20ms;
constexpr Duration kLongestPause = 160ms;
constexpr int kDisconnectAttempts = 3;
constexpr Duration kDisconnectWait = 80ms;

}  // namespace

Primary::Primary(Medium& medium, const Terms& terms)
    : medium_(medium), window_(kOurConnection, true, terms), last_heard_(medium.now()) {
  medium_.tune(terms.baud, terms.turnaround);
  // The secondary counts the link as made when this poll arrives.
  medium_.wait_until_clear();
  send();
}

Instant Primary::next_sending() const {
  if (!has_turn_) return medium_.clear_after(kAnswerWait);
  return std::max(medium_.clear_after({}), last_heard_ + (window_.can_send() ? 0s : pause_));
}

std::vector<Bytes> Primary::step(Instant until) {
  if (has_turn_ && medium_.now() >= next_sending()) send();
  std::vector<Bytes> arrived;
  for (Frame& frame : medium_.listen(std::min(until, next_sending()))) {
    if (frame.connection == kOurConnection) hear(std::move(frame), arrived);
  }
  if (medium_.now() - last_heard_ > terms().threshold + kPastThreshold) {
    throw LinkDown(
        "The infrared link was lost. Aim the printer at the adapter, from 10 cm or "
        "less, and check that it is on.");
  }
  if (!has_turn_ && medium_.now() >= next_sending()) medium_.send(window_.ready());
  return arrived;
}

// A reply is most likely just after data, so polls thin out from there.
void Primary::send() {
  pause_ = std::clamp(window_.can_send() ? 0s : pause_ * 2, kShortestPause, kLongestPause);
  medium_.send(window_.next_turn());
  has_turn_ = false;
  unanswered_since_ = medium_.sent_by();
}

void Primary::hear(Frame frame, std::vector<Bytes>& arrived) {
  last_heard_ = medium_.now();
  unanswered_since_ = frame.ends_turn ? std::nullopt : std::optional(last_heard_);
  has_turn_ = has_turn_ || frame.ends_turn;
  if (frame.kind == Kind::connectionless || frame.kind == Kind::acknowledge) return;
  if (frame.kind == Kind::disconnect || frame.kind == Kind::disconnected) {
    throw LinkDown("The printer ended the infrared link.");
  }
  if (!frame.has_expected() || !window_.take_acknowledgement(frame)) {
    throw LinkDown("The printer and the computer fell out of step on the infrared link.");
  }
  if (!window_.accept(frame)) return;
  arrived.push_back(std::move(frame.information));
  pause_ = std::max(pause_, kLongestPause / 2);
}

bool Primary::is_interrupted() const {
  return unanswered_since_ && medium_.now() - *unanswered_since_ >= kInterruption;
}

void Primary::disconnect() {
  if (!has_turn_) await_turn();
  for (int attempt = 0; attempt < kDisconnectAttempts; ++attempt) {
    medium_.wait_until_clear();
    medium_.send(Frame{kOurConnection, true, Kind::disconnect});
    if (await_turn() == Kind::acknowledge) break;
  }
  medium_.tune_to_default();
}

std::optional<Kind> Primary::await_turn() {
  while (medium_.now() < medium_.sent_by() + kDisconnectWait) {
    for (const Frame& frame : medium_.listen(medium_.sent_by() + kDisconnectWait)) {
      if (frame.connection == kOurConnection && frame.ends_turn) return frame.kind;
    }
  }
  return std::nullopt;
}

}  // namespace platen::irda::lap
