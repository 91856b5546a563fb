#include "os/clock.hpp"

#include <ctime>

namespace platen {

Instant SystemClock::now() const {
  return std::chrono::time_point_cast<Duration>(std::chrono::steady_clock::now());
}

void SystemClock::sleep(Duration duration) {
  if (duration <= 0s) return;
  const timespec length{static_cast<time_t>(duration / 1s), static_cast<long>(duration % 1s / 1ns)};
  nanosleep(&length, nullptr);
}

}  // namespace platen
