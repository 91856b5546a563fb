#pragma once

#include <deque>
#include <random>

#include "emulation/infrared/station.hpp"

namespace platen::infrared {

// What lies between a host's adapter and a printer's station.
class Air {
 public:
  explicit Air(std::unique_ptr<Station> station) : station_(std::move(station)) {}

  // Takes the bytes that the host has finished sending by `now`, and returns those it receives.
  Bytes carry(ByteView from_host, int host_baud, VirtualPrinter& printer, Instant now);

  // Obeys "set beam-broken", "clear beam-broken" and "set KEY=VALUE" for loss and corruption (per
  // cent of frames), echo and seed. Returns false for other lines; throws Error for a bad value.
  bool control(std::string_view line);

  // In both directions, without echoes.
  std::size_t bytes_on_air() const { return bytes_on_air_; }
  int frames_harmed() const { return frames_harmed_; }

 private:
  enum class Fate { undecided, whole, lost, corrupt };
  struct Flying {
    Byte byte;
    int baud;
    Instant arrival;
  };

  Bytes weather(ByteView bytes, Fate& fate);
  Bytes at_speed(Bytes bytes, int sent_baud, int read_baud);

  std::unique_ptr<Station> station_;
  std::mt19937 random_{1};
  int loss_ = 0;
  int corruption_ = 0;
  bool echo_ = false;
  bool beam_broken_ = false;
  bool on_ = true;

  Fate host_frame_ = Fate::undecided;
  Instant host_last_sent_;
  std::deque<Flying> to_host_;
  std::size_t bytes_on_air_ = 0;
  int frames_harmed_ = 0;
};

}  // namespace platen::infrared
