#include "link/irda/ircomm/tiny_tp.hpp"

#include <algorithm>

namespace platen::irda {
namespace {

constexpr int kCreditBits = 0x7F;
constexpr Byte kHasParameters = 0x80;
constexpr int kMostCredits = 0xFFFF;

}  // namespace

Bytes TinyTp::greeting(ByteView data, int room) {
  const int more = std::clamp(room - granted_, 0, kCreditBits);
  granted_ += more;
  Bytes bytes{low_byte(more)};
  append(bytes, data);
  return bytes;
}

Bytes TinyTp::message(ByteView data, int room) {
  if (!data.empty()) --credits_;
  return greeting(data, room);
}

std::optional<ByteView> TinyTp::take_greeting(ByteView bytes) {
  if (bytes.empty()) return std::nullopt;
  credits_ = bytes[0] & kCreditBits;
  if ((bytes[0] & kHasParameters) == 0) return bytes.subspan(kHeaderSize);
  if (bytes.size() < 2 || bytes.size() - 2 < bytes[1]) return std::nullopt;
  return bytes.subspan(2 + bytes[1]);
}

std::optional<ByteView> TinyTp::take_message(ByteView bytes) {
  if (bytes.empty()) return bytes;
  credits_ = std::min(kMostCredits, credits_ + (bytes[0] & kCreditBits));
  if (bytes.size() > kHeaderSize) {
    if (granted_ == 0) return std::nullopt;
    --granted_;
  }
  return bytes.subspan(kHeaderSize);
}

}  // namespace platen::irda
