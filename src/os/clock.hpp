#pragma once

#include "base/time.hpp"

namespace platen {

class SystemClock final : public Clock {
 public:
  Instant now() const override;
  void sleep(Duration duration) override;
};

}  // namespace platen
