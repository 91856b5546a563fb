#pragma once

#include "link/link.hpp"

namespace platen {

// Only writes, to a pipe or file that stays its caller's. A failure to write is an Error, since
// there is nothing to connect to again.
class DescriptorLink final : public Link {
 public:
  explicit DescriptorLink(int descriptor);
  DescriptorLink(const DescriptorLink&) = delete;
  DescriptorLink& operator=(const DescriptorLink&) = delete;
  ~DescriptorLink() override;

  bool open(Duration) override { return true; }
  Exchange exchange(ByteView outgoing, Duration patience) override;
  std::size_t unsent() override { return 0; }
  bool finish(Duration) override { return true; }
  void close() override {}

 private:
  int descriptor_;
  int original_flags_;
};

}  // namespace platen
