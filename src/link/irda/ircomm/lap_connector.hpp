#pragma once

#include "link/irda/ircomm/lap_medium.hpp"
#include "link/irda/ircomm/lap_negotiation.hpp"

namespace platen::irda::lap {

// One attempt to discover a station and connect to it.
class Connector {
 public:
  // If nobody answers, it ends any link that was left behind at `stale_baud`.
  Connector(Medium& medium, Offer offer, int stale_baud);

  // Call it until it returns the terms. Throws LinkDown if the attempt failed.
  std::optional<Terms> step(Instant until);

 private:
  enum class Phase { discovering, connecting, tuning, clearing, resting };

  std::optional<Terms> hear(const Frame& frame);
  void note_station(const Frame& frame);
  void act();
  void send_slot();
  void start(Phase phase, Duration wait);

  Medium& medium_;
  Offer offer_;
  int stale_baud_;
  DeviceAddress address_;
  Phase phase_ = Phase::discovering;
  int sent_ = 0;     // in this phase
  Duration wait_{};  // after the last frame sent
  std::optional<DeviceAddress> station_;
  int station_rank_ = -1;
};

}  // namespace platen::irda::lap
