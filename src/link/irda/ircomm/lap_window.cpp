#include "link/irda/ircomm/lap_window.hpp"

#include <algorithm>

#include "link/irda/ircomm/sir.hpp"

namespace platen::irda::lap {
namespace {

constexpr int kNumbers = 8;

}  // namespace

bool Window::take_acknowledgement(const Frame& frame) {
  const int arrived = (frame.expected - first_number_ + kNumbers) % kNumbers;
  if (static_cast<std::size_t>(arrived) > sent_) return false;
  waiting_.erase(waiting_.begin(), waiting_.begin() + arrived);
  sent_ -= arrived;
  first_number_ = frame.expected;
  other_is_busy_ = frame.kind == Kind::not_ready;
  return true;
}

bool Window::accept(const Frame& frame) {
  if (frame.kind != Kind::information || frame.number != expected_) return false;
  expected_ = (expected_ + 1) % kNumbers;
  return true;
}

Bytes Window::next_turn() {
  if (!can_send()) return ready();
  constexpr std::size_t framing = 6;
  Bytes turn;
  for (std::size_t index = 0;; ++index) {
    const Bytes frame = wrapped(index, false);
    const bool last =
        index + 1 == waiting_.size() ||
        turn.size() + frame.size() + waiting_[index + 1].size() + framing + terms_.extra_flags >
            terms_.bytes_a_turn;
    append(turn, last ? wrapped(index, true) : frame);
    sent_ = std::max(sent_, index + 1);
    if (last) return turn;
  }
}

Bytes Window::ready() const {
  return sir::wrap(encode(Frame{connection_, primary_, Kind::ready, {}, true, expected_}),
                   terms_.extra_flags);
}

Bytes Window::wrapped(std::size_t index, bool ends_turn) const {
  const int number = (first_number_ + static_cast<int>(index)) % kNumbers;
  return sir::wrap(encode(Frame{connection_, primary_, Kind::information, waiting_[index],
                                ends_turn, expected_, number}),
                   terms_.extra_flags);
}

}  // namespace platen::irda::lap
