#include "delivery/simulated_link.hpp"

#include <algorithm>
#include <utility>

namespace platen::test {
namespace {

constexpr Duration kStep = 5ms;

Bytes take_front(Bytes& from, std::size_t most) {
  const auto end = from.begin() + static_cast<std::ptrdiff_t>(std::min(most, from.size()));
  Bytes front(from.begin(), end);
  from.erase(from.begin(), end);
  return front;
}

}  // namespace

void SimulatedClock::sleep(Duration duration) {
  for (const Instant end = now_ + duration; now_ < end;) {
    now_ = std::min(end, now_ + kStep);
    if (on_tick) on_tick();
  }
}

bool SimulatedLink::open(Duration) {
  if (open_) return true;
  if (!line_.serial && !printer_.is_on()) throw LinkDown("The connection was refused.");
  replies_.clear();
  open_ = true;
  return true;
}

Exchange SimulatedLink::exchange(ByteView outgoing, Duration patience) {
  const Instant deadline = clock_.now() + patience;
  const bool had_unsent = unsent() > 0;
  while (true) {
    if (!open_) throw LinkDown("The connection was reset.");
    const ByteView taken =
        outgoing.first(std::min(outgoing.size(), line_.buffer - in_transit_.size()));
    append(in_transit_, taken);
    append(written, taken);
    Exchange exchange{taken.size(), take_front(replies_, reply_piece), std::exchange(aside_, {})};
    if (!taken.empty() || !exchange.received.empty() || !exchange.aside.empty() ||
        (had_unsent && unsent() == 0) || clock_.now() >= deadline) {
      return exchange;
    }
    clock_.sleep(std::min(kStep, deadline - clock_.now()));
  }
}

bool SimulatedLink::ask_aside() {
  if (line_.aside) aside_ = printer_.status_aside();
  return line_.aside;
}

void SimulatedLink::close() {
  open_ = false;
  if (at_risk() > 0) in_transit_.clear();
}

void SimulatedLink::carry() {
  printer_.advance(clock_.now());
  if (!line_.serial && !printer_.is_on()) drop();
  std::size_t due = (clock_.now() - carried_until_) * line_.bytes_per_second / 1s;
  if (due > 0) carried_until_ = clock_.now();
  while (due > 0 && !in_transit_.empty() && (line_.serial || printer_.room() > 0)) {
    const Bytes piece =
        take_front(in_transit_, line_.serial ? due : std::min(due, printer_.room()));
    due -= piece.size();
    printer_.receive(piece);
    printer_.advance(clock_.now());
  }
  Bytes replies = printer_.take_replies();
  if (garble && !replies.empty()) garble(replies);
  append(replies_, replies);
}

void SimulatedLink::drop() {
  open_ = false;
  in_transit_.clear();
}

}  // namespace platen::test
