#include "printers/brother/status_frame.hpp"

namespace platen::brother {
namespace {

constexpr std::size_t kFrameSize = 32;
constexpr std::string_view kFrameStart = "\x80\x20\x42";

enum Offset : std::size_t {
  kErrors1 = 8,
  kErrors2 = 9,
  kMediaWidth = 10,
  kMediaType = 11,
  kMediaLengthHigh = 13,
  kMediaLengthLow = 17,
  kStatusType = 18,
  kPhase = 19,
  kNotification = 22,
};

bool is_status(StatusType type) {
  return type <= StatusType::error ||
         (type >= StatusType::switched_off && type <= StatusType::phase_change);
}

}  // namespace

void FrameReader::expect_answer() {
  // A half-read frame is kept, since it may announce a page; it just cannot be the answer.
  answer_due_ = true;
  bytes_since_request_ = 0;
}

std::vector<StatusFrame> FrameReader::read(ByteView bytes) {
  std::vector<StatusFrame> frames;
  for (const Byte byte : bytes) {
    if (recent_.size() == kFrameSize) recent_.erase(recent_.begin());
    recent_.push_back(byte);
    ++bytes_since_request_;
    // A second start shows that the first frame was cut short.
    if (recent_.size() == kFrameSize && as_text(recent_).rfind(kFrameStart) == 0)
      take_frame(frames);
  }
  return frames;
}

void FrameReader::take_frame(std::vector<StatusFrame>& frames) {
  const auto type = static_cast<StatusType>(recent_[kStatusType]);
  if (!is_status(type) || recent_[kPhase] > 1) return;
  // During a fault even the answer to a request has the type of an error.
  const bool answers = answer_due_ && bytes_since_request_ >= kFrameSize &&
                       (type == StatusType::reply || type == StatusType::error);
  if (answers) answer_due_ = false;
  frames.push_back({.type = type,
                    .errors = little_endian(recent_[kErrors1], recent_[kErrors2]),
                    .media_type = recent_[kMediaType],
                    .media_mm = {recent_[kMediaWidth], little_endian(recent_[kMediaLengthLow],
                                                                     recent_[kMediaLengthHigh])},
                    .printing = recent_[kPhase] == 1,
                    .notification = recent_[kNotification],
                    .requested = answers});
}

}  // namespace platen::brother
