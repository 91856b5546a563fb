#pragma once

#include "base/time.hpp"
#include "link/serial_settings.hpp"
#include "os/file.hpp"

namespace platen::serving {

// The printer's end of a pseudo-terminal, which takes bytes no faster than a line would bring them.
class SerialLine {
 public:
  // How often to call read(). Asking is simpler than being woken, since the line sets the pace.
  static constexpr Duration kTick = 4ms;

  SerialLine(const SerialSettings& settings, Instant now);

  const std::string& path() const { return path_; }
  const SerialSettings& settings() const { return settings_; }
  std::size_t bytes_in(Duration time) const;

  // Takes on the speed to which the host has set the terminal, if infrared has it.
  void follow_host_speed();

  // Up to `most` of the bytes that the line had time for since the last call.
  Bytes read(Instant now, std::size_t most = SIZE_MAX);
  // What no host reads is lost once the terminal is full.
  void write(ByteView bytes) const;
  // Loses what the host has sent and read() has not yet returned.
  void discard() const;

 private:
  SerialSettings settings_;
  std::chrono::duration<double, std::micro> byte_time_;
  Instant read_until_;
  Descriptor master_;
  std::string path_;
  Descriptor slave_;  // held open, so that hosts can come and go
};

}  // namespace platen::serving
