#include "link/irda/ircomm/sir.hpp"

#include <utility>

#include "base/crc16.hpp"

namespace platen::irda::sir {
namespace {

constexpr Byte kExtraFlag = 0xFF;
constexpr Byte kBegin = 0xC0;
constexpr Byte kEscape = 0x7D;
constexpr Byte kEscapedBit = 0x20;
constexpr std::size_t kCheckSize = 2;
constexpr std::size_t kLongestFrame = 2 + 2048 + kCheckSize;

int check_sequence(ByteView frame) {
  static const Crc16 x25({0x1021, 0xFFFF, true, 0xFFFF});
  return x25.of(frame);
}

bool strip_check(Bytes& frame) {
  if (frame.size() <= kCheckSize) return false;
  const int sent = little_endian(frame[frame.size() - 2], frame.back());
  frame.resize(frame.size() - kCheckSize);
  return sent == check_sequence(frame);
}

}  // namespace

Bytes wrap(ByteView frame, int extra_flags) {
  Bytes wrapped(extra_flags, kExtraFlag);
  const auto put = [&](Byte byte) {
    const bool special = byte == kBegin || byte == kEnd || byte == kEscape;
    if (special) wrapped.push_back(kEscape);
    wrapped.push_back(special ? byte ^ kEscapedBit : byte);
  };
  wrapped.push_back(kBegin);
  for (const Byte byte : frame) put(byte);
  const int check = check_sequence(frame);
  put(low_byte(check));
  put(high_byte(check));
  wrapped.push_back(kEnd);
  return wrapped;
}

std::vector<Bytes> Unwrapper::feed(ByteView bytes) {
  std::vector<Bytes> frames;
  for (const Byte byte : bytes) {
    const bool escaped = std::exchange(escaped_, false);
    if (byte == kBegin) {
      frame_.clear();
      inside_ = true;
    } else if (byte == kEnd) {
      // An escape before the end flag aborts the frame.
      if (inside_ && !escaped && strip_check(frame_)) frames.push_back(frame_);
      inside_ = false;
    } else if (byte == kEscape && !escaped) {
      escaped_ = true;
    } else if (inside_) {
      frame_.push_back(escaped ? byte ^ kEscapedBit : byte);
      inside_ = frame_.size() <= kLongestFrame;
    }
  }
  return frames;
}

}  // namespace platen::irda::sir
