#pragma once

#include <random>

#include "link/irda/ircomm/lap_window.hpp"
#include "link/irda/ircomm/sir.hpp"

namespace platen::infrared {

// A strict IrLAP secondary. It is blind while it sends and for its turnaround time, and rejects a
// primary that breaks the negotiated frame size or window.
class LapSecondary {
 public:
  LapSecondary(irda::lap::Offer offer, Bytes device_info)
      : offer_(std::move(offer)), device_info_(std::move(device_info)) {}

  // Returns the information fields that arrived in order.
  std::vector<Bytes> hear(ByteView arrived, Instant now);
  // Whether speak() will now send a turn of the window's frames.
  bool is_polled(Instant now) const { return polled_ && now >= speak_at_; }
  Bytes speak(Instant now);

  // Null without a link.
  irda::lap::Window* window() { return window_ ? &*window_ : nullptr; }
  int baud() const { return baud_; }
  // The largest information field that the primary may send.
  std::size_t frame_size() const { return limits_.frame_size; }
  void drop_link();

 private:
  void hear_discovery(const irda::lap::Frame& frame);
  void hear_connect(const irda::lap::Frame& frame);
  void hear_linked(irda::lap::Frame frame, std::vector<Bytes>& arrived);
  void answer(irda::lap::Kind kind, Bytes information = {});

  irda::lap::Offer offer_;
  Bytes device_info_;
  std::minstd_rand random_;
  irda::sir::Unwrapper unwrapper_;
  int baud_ = 9600;
  Instant blind_until_ = Instant::min();
  std::optional<int> slot_;  // in which it will answer this discovery

  Byte connection_ = irda::lap::kBroadcast;
  std::optional<irda::lap::Window> window_;
  irda::lap::Terms limits_;  // on the primary
  Instant last_heard_;
  std::size_t frames_this_turn_ = 0;
  Bytes rejection_;  // repeated until the primary disconnects

  bool polled_ = false;
  Bytes answer_;
  Instant speak_at_;
};

}  // namespace platen::infrared
