#pragma once

#include "base/time.hpp"
#include "link/serial_settings.hpp"
#include "os/file.hpp"

namespace platen {

// Always 8 data bits, since every printer's graphics need them.
struct SerialLine {
  SerialSettings settings;
  int stop_bits = 1;

  std::chrono::nanoseconds byte_time() const {
    const int bits = 1 + 8 + (settings.parity == Parity::none ? 0 : 1) + stop_bits;
    return std::chrono::nanoseconds(1s) * bits / settings.baud;
  }
};

std::vector<int> serial_speeds();

// A terminal device, held for ourselves in raw, non-blocking mode. The kernel never sees to XON
// and XOFF. Calls throw LinkDown while the port is missing or busy, and Error if it cannot be used.
class SerialPort {
 public:
  // Discards what the port had received before.
  SerialPort(std::string path, const SerialLine& line);
  SerialPort(const SerialPort&) = delete;
  SerialPort& operator=(const SerialPort&) = delete;
  // Does not wait: what the kernel still holds is dropped.
  ~SerialPort();

  void configure(const SerialLine& line);
  Bytes read();
  std::size_t write(ByteView bytes);

  // What the kernel has yet to send. Always 0 on a pseudo-terminal.
  std::size_t queued() const;
  // True too on a port that has no such line.
  bool data_set_ready() const;
  int descriptor() const { return device_.get(); }

 private:
  bool has_modem_lines() const;
  [[noreturn]] void report_unplugged() const;

  std::string path_;
  Descriptor device_;
};

}  // namespace platen
