#include "link/irda/ircomm/lap_medium.hpp"

#include <algorithm>

#include "link/irda/adapter.hpp"
#include "link/irda/ircomm/lap_negotiation.hpp"

namespace platen::irda::lap {
namespace {

// For both ends to take up a new speed.
constexpr Duration kSettling = 10ms;

}  // namespace

void Medium::tune(int baud, Duration turnaround) {
  transceiver_.set_speed(baud);
  turnaround_ = turnaround;
  clear_at_ = now() + kSettling;
}

void Medium::tune_to_default() { tune(kDiscoveryBaud, Offer().turnaround); }

Instant Medium::clear_after(Duration wait) const { return std::max(clear_at_, sent_by() + wait); }

void Medium::wait_until_clear() {
  const Instant clear = clear_after({});
  while (now() < clear) listen(clear);
}

std::vector<Frame> Medium::listen(Instant until) {
  const Bytes received = transceiver_.receive(std::max(until - now(), Duration()));
  std::vector<Frame> responses;
  for (const Bytes& bytes : unwrapper_.feed(received)) {
    std::optional<Frame> frame = decode(bytes);
    if (!frame || frame->command) continue;
    responses.push_back(std::move(*frame));
    clear_at_ = std::max(clear_at_, now() + turnaround_);
  }
  return responses;
}

}  // namespace platen::irda::lap
