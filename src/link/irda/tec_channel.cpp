#include "link/irda/tec_channel.hpp"

#include <algorithm>

namespace platen::irda::tec {
namespace {

// An ACK has no CRC and is one bit from STX, so only the quiet after it shows that it is one.
// The pause also lets the printer's receiver recover from its own light.
constexpr Duration kQuietAfterAnswer = 15ms;
constexpr Duration kQuietAfterFragment = 50ms;
constexpr Duration kLongestAnswer = 100ms;
constexpr std::size_t kShortestPacket = 12;

}  // namespace

void Channel::send(ByteView bytes, Duration wait) {
  transceiver_.receive(0s);
  transceiver_.send(bytes);
  heard_.clear();
  wait_ = wait;
  in_turn_ = true;
}

std::optional<Answer> Channel::listen(Instant until, const Checksum& checksum) {
  Duration patience{};
  while (true) {
    const Bytes more = transceiver_.receive(patience);
    const Instant now = clock_.now();
    append(heard_, more);
    if (!more.empty()) last_heard_ = now;
    Answer answer = understand(checksum);
    const Instant end = end_of_turn(answer);
    if (now >= end) {
      in_turn_ = false;
      return answer;
    }
    if (now >= until) return std::nullopt;
    patience = std::min(end, until) - now;
  }
}

void Channel::idle(Instant until) {
  transceiver_.receive(std::max(until - clock_.now(), Duration()));
}

// Late answers to earlier turns may come first.
Answer Channel::understand(const Checksum& checksum) const {
  if (heard_.empty()) return {Answer::silence};
  const auto start = std::find_if(heard_.begin(), heard_.end(),
                                  [](Byte byte) { return byte != kAck && byte != kNak; });
  if (start == heard_.end()) {
    if (heard_.back() == kAck) return {Answer::ack};
    return {std::count(heard_.begin(), heard_.end(), kAck) == 0 ? Answer::nak : Answer::noise};
  }
  const ByteView packet = ByteView(heard_).subspan(start - heard_.begin());
  if (packet[0] != kStx || packet.size() < kShortestPacket) return {Answer::noise};
  std::optional<Bytes> body = reply_body(packet, checksum);
  return body ? Answer{Answer::packet, std::move(*body)} : Answer{Answer::bad_packet};
}

Instant Channel::end_of_turn(const Answer& answer) const {
  const Instant sent = transceiver_.sent_by();
  if (answer.kind == Answer::silence) return sent + wait_;
  const bool whole = answer.kind != Answer::noise && answer.kind != Answer::bad_packet;
  const Instant quiet =
      std::max(last_heard_, sent) + (whole ? kQuietAfterAnswer : kQuietAfterFragment);
  // A lamp can make noise without end.
  return std::min(whole ? quiet : std::max(quiet, sent + wait_), sent + wait_ + kLongestAnswer);
}

}  // namespace platen::irda::tec
