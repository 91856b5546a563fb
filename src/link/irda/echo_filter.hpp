#pragma once

#include <deque>

#include "base/bytes.hpp"
#include "base/time.hpp"

namespace platen::irda {

// Many adapters see their own light. This takes that echo out, and learns whether there is one.
class EchoFilter {
 public:
  void expect(ByteView sent, Instant sent_by);
  Bytes pass(ByteView received, Instant now);

 private:
  struct Burst {
    Bytes bytes;
    Instant expiry;
  };
  void release(Bytes& to);

  std::deque<Burst> bursts_;
  std::size_t matched_ = 0;  // of the first burst
  bool echoes_ = false;
};

}  // namespace platen::irda
