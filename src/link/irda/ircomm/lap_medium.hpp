#pragma once

#include "link/irda/ircomm/lap_frame.hpp"
#include "link/irda/ircomm/sir.hpp"
#include "link/irda/transceiver.hpp"

namespace platen::irda::lap {

// Always the same, so that a job can end the link that a killed job left behind.
inline constexpr Byte kOurConnection = 0x28;

// The transceiver as the primary station sees it: frames, and when it may send.
class Medium {
 public:
  Medium(Transceiver& transceiver, Clock& clock) : transceiver_(transceiver), clock_(clock) {}

  Instant now() const { return clock_.now(); }
  // `turnaround` is the other station's.
  void tune(int baud, Duration turnaround);
  // 9600 bps, as between connections.
  void tune_to_default();

  Instant sent_by() const { return transceiver_.sent_by(); }
  // When the other station can hear us, and `wait` has passed since our last byte.
  Instant clear_after(Duration wait) const;
  // Drops what arrives meanwhile.
  void wait_until_clear();
  void send(ByteView wrapped) { transceiver_.send(wrapped); }
  void send(const Frame& frame) { send(sir::wrap(encode(frame), sir::kDefaultExtraFlags)); }

  // Returns responses only. It may return early with none.
  std::vector<Frame> listen(Instant until);

 private:
  Transceiver& transceiver_;
  Clock& clock_;
  sir::Unwrapper unwrapper_;
  Duration turnaround_{};
  Instant clear_at_;
};

}  // namespace platen::irda::lap
