#pragma once

#include <algorithm>

#include "link/link.hpp"
#include "os/cancel.hpp"

namespace platen {

// A Link over descriptors. No event says that a kernel's output queue has run empty, so exchange()
// waits in short steps while bytes are on their way.
class PolledLink : public Link {
 public:
  Exchange exchange(ByteView outgoing, Duration patience) final {
    const Instant start = clock_.now();
    const bool was_sending = unsent() > 0;
    const bool was_cancelled = cancel_requested();
    while (true) {
      Exchange result = transfer(outgoing);
      const Duration waited = clock_.now() - start;
      const bool moved = result.written > 0 || !result.received.empty() || !result.aside.empty();
      if (moved || waited >= patience || (was_sending && unsent() == 0)) return result;
      if (cancel_requested() != was_cancelled) return result;
      const Duration step = was_sending ? std::clamp<Duration>(waited / 2, 250us, 10ms) : patience;
      await(outgoing.size(), std::min(step, patience - waited));
    }
  }

 protected:
  explicit PolledLink(Clock& clock) : clock_(clock) {}

  // An exchange that does not wait.
  virtual Exchange transfer(ByteView outgoing) = 0;

  // Waits until there may be something to read, or room for some of `outgoing` bytes.
  virtual void await(std::size_t outgoing, Duration patience) = 0;

  Instant now() const { return clock_.now(); }

 private:
  Clock& clock_;
};

}  // namespace platen
