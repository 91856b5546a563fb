#pragma once

#include "base/shared_bytes.hpp"
#include "printers/encoder.hpp"

namespace platen {

// Takes one whole command, into the same stream as the encoder's Sink.
using SharingSink = std::function<void(const SharedBytes&)>;

// An encoder that can send a page's PNG without copying it.
class PictureEncoder : public Encoder {
 public:
  // Writes the same bytes as start_page, but gives the command that holds the PNG to `share`.
  virtual void take_page(Page page, int copies, const SharingSink& share) = 0;
};

}  // namespace platen
