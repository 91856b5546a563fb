#pragma once

#include <optional>

#include "base/bytes.hpp"

namespace platen::irda {

// One end of a Tiny TP connection: a message with data costs a credit that the other end gave.
// IrCOMM does not use segmentation.
class TinyTp {
 public:
  static constexpr std::size_t kHeaderSize = 1;

  bool may_send() const { return credits_ > 0; }
  // How many more messages the other end may send.
  int granted() const { return granted_; }

  // Makes a connect, a confirm or a data message, which brings granted() up to `room`.
  Bytes greeting(ByteView data, int room);
  Bytes message(ByteView data, int room);

  // These return the data, or nothing if the message is damaged or had no credit.
  std::optional<ByteView> take_greeting(ByteView bytes);
  std::optional<ByteView> take_message(ByteView bytes);

 private:
  int credits_ = 0;
  int granted_ = 0;
};

}  // namespace platen::irda
