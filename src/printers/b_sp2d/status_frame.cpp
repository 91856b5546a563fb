#include "printers/b_sp2d/status_frame.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "printers/flow_control.hpp"

namespace platen::b_sp2d {
namespace {

constexpr Byte kSoh = 0x01;
constexpr Byte kStx = 0x02;

// '#' is any digit.
constexpr std::string_view kTpclFrame = "\001\002#######\003\004\r\n";
constexpr Byte kTypeRequested = '1';

// STX, two bytes of printer ID, status, battery.
constexpr std::size_t kShortFrameSize = 5;
constexpr std::size_t kShortStatus = 3;
constexpr std::size_t kShortBattery = 4;
constexpr Byte kNormalEnd = 0x10;  // the highest status, and only ever automatic
constexpr Byte kFullBattery = 5;

bool is_digit(Byte byte) { return byte >= '0' && byte <= '9'; }

std::size_t frame_size(Byte first) { return first == kSoh ? kTpclFrame.size() : kShortFrameSize; }

bool fits(Byte first, std::size_t at, Byte byte) {
  if (first == kSoh)
    return kTpclFrame[at] == '#' ? is_digit(byte) : byte == as_bytes(kTpclFrame)[at];
  if (at == kShortStatus) return byte <= kNormalEnd;
  if (at == kShortBattery) return byte >= 1 && byte <= kFullBattery;
  return first == kStx;
}

int id_in(ByteView short_frame) { return little_endian(short_frame[2], short_frame[1]); }

bool begins_frame(ByteView bytes) {
  for (std::size_t at = 0; at < std::min(bytes.size(), frame_size(bytes[0])); ++at) {
    if (!fits(bytes[0], at, bytes[at])) return false;
  }
  return true;
}

}  // namespace

void FrameReader::expect_answer() {
  // A half-read frame is kept, or the rest of its printer ID could pass for XOFF.
  answer_due_ = true;
  older_than_request_ = pending_.size();
}

Received FrameReader::read(ByteView bytes) {
  Received received;
  for (const Byte byte : bytes) {
    const bool in_tpcl_frame = pending_.size() > 2 && pending_[0] == kSoh;
    if (in_tpcl_frame && is_flow_control(byte)) {
      received.hold = held_ = byte == kXoff;
      continue;
    }
    // A short frame has no end mark. One left open before the request yields to a new start.
    const bool left_open = !pending_.empty() && older_than_request_ == pending_.size();
    if (left_open && pending_[0] == kStx && byte == kStx) drop(pending_.size());
    pending_.push_back(byte);
    scan(received);
    take_back_false_hold(byte, received);
  }
  return received;
}

// A frame that was cut short can borrow the start of the next, whose ID is then met outside a
// frame. Once the rest of that one has come, an XOFF read from its ID is withdrawn.
void FrameReader::take_back_false_hold(Byte byte, Received& received) {
  if (recent_.size() == kShortFrameSize) recent_.erase(recent_.begin());
  recent_.push_back(byte);
  if (!held_ || held_at_last_frame_ || recent_.size() < kShortFrameSize) return;
  if (recent_[0] == kStx && id_in(recent_) == printer_id_ && begins_frame(recent_)) {
    received.hold = held_ = false;
  }
}

void FrameReader::scan(Received& received) {
  while (!pending_.empty()) {
    if (is_flow_control(pending_[0])) {
      received.hold = held_ = pending_[0] == kXoff;
      drop(1);
    } else if (!begins_frame(pending_)) {
      pass_over_false_start();
    } else if (pending_.size() >= frame_size(pending_[0])) {
      take_frame(received);
    } else {
      return;
    }
  }
}

void FrameReader::pass_over_false_start() {
  std::size_t count = 1;
  if (pending_[0] == kSoh && pending_[1] == kStx && pending_[2] >= ' ') {
    count = 2;  // another reply, or a damaged one: its STX begins no short frame
  } else if (pending_[0] == kStx && !heard_tpcl_) {
    // What may be the ID of a damaged frame must not stop the line for good.
    while (count < kShortStatus && is_flow_control(pending_[count])) ++count;
    if (count == 1 && pending_[1] > kStx && is_flow_control(pending_[2])) count = kShortStatus;
  }
  drop(count);
}

void FrameReader::take_frame(Received& received) {
  StatusFrame frame{.tpcl = pending_[0] == kSoh};
  bool automatic = false;
  if (frame.tpcl) {
    const std::string_view digits = as_text(pending_).substr(2);
    frame.code = parse_int(digits.substr(0, 2)).value_or(0);
    automatic = digits[2] != kTypeRequested;
    frame.labels_left = parse_int(digits.substr(3, 4)).value_or(0);
  } else {
    frame.code = pending_[kShortStatus];
    frame.battery = pending_[kShortBattery];
    automatic = frame.code == kNormalEnd;
    printer_id_ = id_in(pending_);
  }
  frame.requested = answer_due_ && !automatic && older_than_request_ == 0;
  if (frame.requested) answer_due_ = false;
  heard_tpcl_ = frame.tpcl;
  held_at_last_frame_ = held_;
  received.frames.push_back(frame);
  drop(frame_size(pending_[0]));
}

void FrameReader::drop(std::size_t count) {
  pending_.erase(pending_.begin(), pending_.begin() + static_cast<std::ptrdiff_t>(count));
  older_than_request_ -= std::min(older_than_request_, count);
}

}  // namespace platen::b_sp2d
