#pragma once

#include <chrono>

namespace platen {

using Duration = std::chrono::microseconds;
using Instant = std::chrono::time_point<std::chrono::steady_clock, Duration>;
using namespace std::chrono_literals;

// A parameter, so that soaks and time-outs can run in simulated time.
class Clock {
 public:
  virtual ~Clock() = default;
  virtual Instant now() const = 0;
  // A signal may end it early.
  virtual void sleep(Duration duration) = 0;
};

}  // namespace platen
