#include "delivery/engine.hpp"

namespace platen {
namespace {

constexpr Duration kLongestClose = 5s;

}  // namespace

// Closing can make a printer drop what it has not read. An answer in the stream shows that it has
// read all before it.
void Delivery::Engine::close_link() {
  const bool answers_in_stream = talks() && !inquiry_.asks_aside();
  bool all_read = talks();
  try {
    all_read = all_read || push_job_through();
    const Instant deadline = clock_.now() + kLongestClose;
    while (!answers_in_stream && !link_.finish(kTick) && clock_.now() < deadline && !cancelled_()) {
      continue;
    }
  } catch (const LinkDown& down) {
    if (!all_read) observer_.warn(concat("The end of the job may have been lost. ", down.what()));
  }
  wire_.close({});
  if (!talks()) show();
}

// A silent printer shows that it has read the job only by taking more than it can hold unread.
// Returns whether it has.
bool Delivery::Engine::push_job_through() {
  if (!rules_.padding || link_.at_risk() == 0) return false;
  wire_.queue(Bytes(link_.at_risk(), *rules_.padding));
  while (wire_.delivered() < wire_.queued()) {
    if (cancelled_()) {
      wire_.close({});  // padding may end anywhere, so nothing is left to complete
      cancel();
    }
    wire_.move(kTick);
    show();
  }
  return true;
}

}  // namespace platen
