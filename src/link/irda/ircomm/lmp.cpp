#include "link/irda/ircomm/lmp.hpp"

#include <algorithm>

namespace platen::irda::lmp {
namespace {

constexpr Byte kControl = 0x80;
constexpr Byte kComputer = 0x04;
constexpr Byte kPrinter = 0x08;
constexpr Byte kMoreHints = 0x80;
constexpr Byte kIrcomm = 0x04;  // in the second byte
constexpr Byte kAscii = 0x00;

}  // namespace

Bytes encode(const Message& message) {
  Bytes bytes{message.to, message.from};
  if (message.kind != Kind::data) {
    bytes[0] |= kControl;
    append(bytes, {static_cast<Byte>(message.kind), message.reason});
  }
  append(bytes, message.data);
  return bytes;
}

std::optional<Message> decode(ByteView bytes) {
  if (bytes.size() < kDataHeaderSize) return std::nullopt;
  Message message{low_byte(bytes[0] & ~kControl), low_byte(bytes[1] & ~kControl)};
  ByteView rest = bytes.subspan(kDataHeaderSize);
  if ((bytes[0] & kControl) != 0) {
    if (rest.empty() || rest[0] == static_cast<Byte>(Kind::data)) return std::nullopt;
    message.kind = static_cast<Kind>(rest[0]);
    // A connect without data may leave out its reserved byte.
    if (rest.size() > 1) message.reason = rest[1];
    rest = rest.subspan(std::min<std::size_t>(2, rest.size()));
  }
  message.data.assign(rest.begin(), rest.end());
  return message;
}

Message refusal(const Message& of, Byte reason) {
  return {of.from, of.to, Kind::disconnect, {}, reason};
}

Bytes device_info(Hints hints, std::string_view nickname) {
  Bytes bytes{low_byte((hints.computer ? kComputer : 0) | (hints.printer ? kPrinter : 0) |
                       (hints.ircomm ? kMoreHints : 0))};
  if (hints.ircomm) bytes.push_back(kIrcomm);
  bytes.push_back(kAscii);
  append(bytes, nickname);
  return bytes;
}

Hints decode_hints(ByteView device_info) {
  if (device_info.empty()) return {};
  const Byte first = device_info[0];
  const Byte second = (first & kMoreHints) != 0 && device_info.size() > 1 ? device_info[1] : 0;
  return {(first & kComputer) != 0, (first & kPrinter) != 0, (second & kIrcomm) != 0};
}

}  // namespace platen::irda::lmp
