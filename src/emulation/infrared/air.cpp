#include "emulation/infrared/air.hpp"

#include "emulation/device/firmware.hpp"
#include "link/irda/adapter.hpp"

namespace platen::infrared {
namespace {

constexpr Duration kPauseBetweenFrames = 15ms;

}  // namespace

Bytes Air::carry(ByteView from_host, int host_baud, VirtualPrinter& printer, Instant now) {
  if (on_ && !printer.is_on()) station_->power_off();
  on_ = printer.is_on();
  if (now - host_last_sent_ > kPauseBetweenFrames && from_host.empty()) {
    host_frame_ = Fate::undecided;
  }
  if (!from_host.empty()) host_last_sent_ = now;

  const int baud = station_->baud();
  const Bytes arrived = at_speed(weather(from_host, host_frame_), host_baud, baud);
  const Bytes answer = on_ ? station_->run(arrived, printer, now) : Bytes();
  if (!answer.empty()) host_frame_ = Fate::undecided;
  Fate fate = Fate::undecided;
  for (const Byte byte : weather(answer, fate)) {
    const Instant start = to_host_.empty() ? now : to_host_.back().arrival;
    to_host_.push_back({byte, baud, start + irda::time_on_air(1, baud)});
  }

  Bytes received;
  if (echo_) append(received, from_host);
  for (; !to_host_.empty() && to_host_.front().arrival <= now; to_host_.pop_front()) {
    append(received, at_speed({to_host_.front().byte}, to_host_.front().baud, host_baud));
  }
  return received;
}

Bytes Air::weather(ByteView bytes, Fate& fate) {
  bytes_on_air_ += bytes.size();
  Bytes through;
  for (const Byte byte : bytes) {
    if (fate == Fate::undecided) {
      const int chance = static_cast<int>(random_() % 100);
      fate = chance < loss_ ? Fate::lost : Fate::whole;
      if (chance >= loss_ && chance < loss_ + corruption_) fate = Fate::corrupt;
      frames_harmed_ += fate == Fate::whole ? 0 : 1;
    }
    const bool flipped = fate == Fate::corrupt && (bytes.size() == 1 || random_() % 4 == 0);
    if (fate != Fate::lost && !beam_broken_) {
      through.push_back(flipped ? byte ^ (1 << random_() % 8) : byte);
    }
    if (byte == station_->frame_end()) fate = Fate::undecided;
  }
  return through;
}

// At the wrong speed, a receiver makes a few bytes of noise out of the pulses.
Bytes Air::at_speed(Bytes bytes, int sent_baud, int read_baud) {
  if (sent_baud == read_baud) return bytes;
  Bytes noise;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (random_() % 4 == 0) noise.push_back(static_cast<Byte>(random_()));
  }
  return noise;
}

bool Air::control(std::string_view line) {
  if (line == "set beam-broken" || line == "clear beam-broken") {
    beam_broken_ = line.starts_with("set");
    return true;
  }
  const std::size_t equals = line.find('=');
  if (!line.starts_with("set ") || equals == std::string_view::npos) return false;
  const std::string_view key = line.substr(4, equals - 4);
  const std::string_view value = line.substr(equals + 1);
  if (key == "loss" || key == "corruption") {
    (key == "loss" ? loss_ : corruption_) = device::number_setting(key, value, 0, 100);
  } else if (key == "echo") {
    echo_ = device::yes_setting(key, value);
  } else if (key == "seed") {
    random_.seed(device::number_setting(key, value, 0, 1 << 30));
  } else {
    return false;
  }
  return true;
}

}  // namespace platen::infrared
