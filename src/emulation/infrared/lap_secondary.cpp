#include "emulation/infrared/lap_secondary.hpp"

#include <utility>

#include "link/irda/adapter.hpp"

namespace platen::infrared {
namespace {

using namespace irda;
using lap::Kind;

constexpr lap::DeviceAddress kAddress = 0x2D5B0001;
constexpr int kSlotCounts[] = {1, 6, 8, 16};

// The reasons in FRMR.
constexpr Byte kBadControl = 0x01;
constexpr Byte kTooLong = 0x04;
constexpr Byte kBadExpected = 0x08;

}  // namespace

std::vector<Bytes> LapSecondary::hear(ByteView arrived, Instant now) {
  if (window_ && now - last_heard_ > limits_.threshold) drop_link();
  std::vector<Bytes> accepted;
  if (now < blind_until_) return accepted;
  for (const Bytes& bytes : unwrapper_.feed(arrived)) {
    std::optional<lap::Frame> frame = lap::decode(bytes);
    if (!frame || !frame->command || frame->connection != connection_) continue;
    last_heard_ = now;
    speak_at_ = now + (window_ ? window_->terms().turnaround : lap::Offer().turnaround);
    if (window_) {
      hear_linked(std::move(*frame), accepted);
    } else if (frame->kind == Kind::discover) {
      hear_discovery(*frame);
    } else if (frame->kind == Kind::connect) {
      hear_connect(*frame);
    }
  }
  return accepted;
}

void LapSecondary::hear_discovery(const lap::Frame& frame) {
  const std::optional<lap::Discovery> call = lap::decode_discovery(frame.information);
  if (!call || (call->destination != lap::kEveryDevice && call->destination != kAddress)) return;
  if (call->slot == lap::Discovery::kFinalSlot) return slot_.reset();
  if (!slot_ || call->slot == 0) slot_ = static_cast<int>(random_() % kSlotCounts[call->flags & 3]);
  if (call->slot < *slot_) return;
  slot_ = lap::Discovery::kFinalSlot;
  answer(Kind::discovered,
         encode(lap::Discovery{kAddress, call->source, call->flags, call->slot, device_info_}));
}

void LapSecondary::hear_connect(const lap::Frame& frame) {
  const std::optional<lap::Handshake> call = lap::decode_handshake(frame);
  if (!call || call->destination != kAddress) return;
  const Byte connection = call->connection.value_or(0);
  const std::optional<lap::Offer> theirs = lap::decode_offer(call->parameters);
  if (!theirs || connection == 0 || connection == lap::kBroadcast) return;
  const std::optional<lap::Terms> terms = negotiate(offer_, *theirs);
  const std::optional<lap::Terms> limits = negotiate(*theirs, offer_);
  if (!terms || !limits) return;
  lap::Offer agreed = offer_;
  agreed.bauds = {terms->baud};
  agreed.threshold = terms->threshold;
  connection_ = connection;
  answer(Kind::acknowledge, encode(lap::Handshake{kAddress, call->source, {}, encode(agreed)}));
  window_.emplace(connection, false, *terms);
  limits_ = *limits;
}

void LapSecondary::hear_linked(lap::Frame frame, std::vector<Bytes>& arrived) {
  if (!window_) return;
  if (frame.kind == Kind::disconnect) {
    answer(Kind::acknowledge);
    return drop_link();
  }
  const auto reject = [&](Byte reason) {
    if (rejection_.empty()) rejection_ = {encode(frame)[1], 0, reason};
  };
  if (!frame.has_expected()) {
    reject(kBadControl);
  } else if (frame.information.size() > limits_.frame_size) {
    reject(kTooLong);
  } else if (!window_->take_acknowledgement(frame)) {
    reject(kBadExpected);
  } else if (rejection_.empty() && window_->accept(frame)) {
    if (++frames_this_turn_ > limits_.window) reject(kBadControl);
    if (rejection_.empty()) arrived.push_back(std::move(frame.information));
  }
  if (!frame.ends_turn) return;
  frames_this_turn_ = 0;
  polled_ = rejection_.empty();
  if (!polled_) answer(Kind::frame_rejected, rejection_);
}

void LapSecondary::answer(Kind kind, Bytes information) {
  answer_ = sir::wrap(encode(lap::Frame{connection_, false, kind, std::move(information)}),
                      window_ ? window_->terms().extra_flags : sir::kDefaultExtraFlags);
}

Bytes LapSecondary::speak(Instant now) {
  if (now < speak_at_) return {};
  Bytes turn = std::exchange(answer_, {});
  if (std::exchange(polled_, false) && window_) append(turn, window_->next_turn());
  if (!turn.empty()) {
    blind_until_ = now + time_on_air(1, baud_) * std::ssize(turn) + offer_.turnaround;
  }
  // The answer that makes or ends a link still goes at the old speed.
  baud_ = window_ ? window_->terms().baud : kDiscoveryBaud;
  return turn;
}

void LapSecondary::drop_link() {
  window_.reset();
  connection_ = lap::kBroadcast;
  frames_this_turn_ = 0;
  rejection_.clear();
  polled_ = false;
}

}  // namespace platen::infrared
