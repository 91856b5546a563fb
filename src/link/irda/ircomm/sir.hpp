#pragma once

#include "base/bytes.hpp"

// How IrLAP frames go over a serial infrared line: flags, escapes and the check sequence.
namespace platen::irda::sir {

inline constexpr Byte kEnd = 0xC1;
// Before negotiation, every frame has this many extra beginning flags.
inline constexpr int kDefaultExtraFlags = 10;

Bytes wrap(ByteView frame, int extra_flags);

class Unwrapper {
 public:
  // The frames that end in `bytes`, without their check sequences. Damaged ones are left out.
  std::vector<Bytes> feed(ByteView bytes);

 private:
  Bytes frame_;
  bool inside_ = false;
  bool escaped_ = false;
};

}  // namespace platen::irda::sir
