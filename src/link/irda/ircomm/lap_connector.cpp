#include "link/irda/ircomm/lap_connector.hpp"

#include <algorithm>
#include <random>

#include "link/irda/ircomm/lmp.hpp"
#include "link/link.hpp"

namespace platen::irda::lap {
namespace {

constexpr int kSlots = 6;
constexpr Duration kSlotTime = 70ms;
constexpr int kConnectAttempts = 3;
constexpr Duration kClearingWait = 40ms;
// A link that was left behind may have broken off inside a command. Three seconds without a link
// empty the printer's buffer (B-SP2D 10.3).
constexpr Duration kRest = 3500ms;

DeviceAddress new_address(Instant now) {
  // This generator gives neither 0 nor kEveryDevice.
  std::minstd_rand random(static_cast<std::uint32_t>(now.time_since_epoch().count()));
  return static_cast<DeviceAddress>(random());
}

}  // namespace

Connector::Connector(Medium& medium, Offer offer, int stale_baud)
    : medium_(medium),
      offer_(std::move(offer)),
      stale_baud_(stale_baud),
      address_(new_address(medium.now())) {
  medium_.tune_to_default();
}

std::optional<Terms> Connector::step(Instant until) {
  for (const Frame& frame : medium_.listen(std::min(until, medium_.clear_after(wait_)))) {
    if (const std::optional<Terms> terms = hear(frame)) return terms;
  }
  if (medium_.now() >= medium_.clear_after(wait_)) act();
  return std::nullopt;
}

std::optional<Terms> Connector::hear(const Frame& frame) {
  if (phase_ == Phase::discovering && frame.kind == Kind::discovered) note_station(frame);
  if (frame.connection != kOurConnection || frame.kind != Kind::acknowledge) return std::nullopt;
  if (phase_ == Phase::clearing) {
    medium_.tune_to_default();
    start(Phase::resting, kRest);
  }
  const std::optional<Handshake> answer = decode_handshake(frame);
  if (phase_ != Phase::connecting || !answer || answer->destination != address_) {
    return std::nullopt;
  }
  const std::optional<Offer> theirs = decode_offer(answer->parameters);
  return theirs ? negotiate(offer_, *theirs) : std::nullopt;
}

// The manual does not give the printer's hints, so they only decide between several stations.
void Connector::note_station(const Frame& frame) {
  const std::optional<Discovery> answer = decode_discovery(frame.information);
  if (!answer || answer->destination != address_) return;
  const lmp::Hints hints = lmp::decode_hints(answer->device_info);
  const int rank = (hints.printer ? 2 : 0) + (hints.ircomm ? 1 : 0);
  if (rank <= station_rank_) return;
  station_rank_ = rank;
  station_ = answer->source;
}

void Connector::act() {
  switch (phase_) {
    case Phase::discovering:
      return send_slot();
    case Phase::connecting:
      // If its answer was lost, the station has already changed speed.
      if (sent_++ == kConnectAttempts) return start(Phase::tuning, {});
      wait_ = kLongestTurn;
      return medium_.send(
          Frame{kBroadcast, true, Kind::connect,
                encode(Handshake{address_, station_.value_or(0), kOurConnection, encode(offer_)})});
    case Phase::tuning:
      medium_.tune(stale_baud_, {});
      return start(Phase::clearing, {});
    case Phase::clearing:
      if (sent_++ == 0) {
        wait_ = kClearingWait;
        return medium_.send(Frame{kOurConnection, true, Kind::disconnect});
      }
      medium_.tune_to_default();
      throw LinkDown(
          "No printer answers by infrared. Aim the printer at the adapter, from 10 cm "
          "or less, and check that it is on.");
    case Phase::resting:
      station_.reset();
      station_rank_ = -1;
      return start(Phase::discovering, {});
  }
}

void Connector::send_slot() {
  Discovery discovery{.source = address_, .slot = low_byte(sent_)};
  wait_ = kSlotTime;
  if (sent_++ == kSlots) {
    discovery.slot = Discovery::kFinalSlot;
    discovery.device_info = lmp::device_info({.computer = true}, "Platen");
    start(station_ ? Phase::connecting : Phase::tuning, Offer().turnaround);
  }
  medium_.send(Frame{kBroadcast, true, Kind::discover, encode(discovery)});
}

void Connector::start(Phase phase, Duration wait) {
  phase_ = phase;
  sent_ = 0;
  wait_ = wait;
}

}  // namespace platen::irda::lap
