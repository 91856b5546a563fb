#pragma once

#include <memory>

#include "link/irda/transceiver.hpp"

namespace platen::irda {

inline constexpr int kDiscoveryBaud = 9600;

constexpr Duration time_on_air(std::size_t bytes, int baud) {
  constexpr int bits_a_byte = 10;
  return Duration(1s) * static_cast<Duration::rep>(bytes) * bits_a_byte / baud;
}

// The bare port of an infrared adapter. It starts at kDiscoveryBaud.
class Adapter {
 public:
  virtual ~Adapter() = default;
  virtual void set_speed(int baud) = 0;
  virtual std::size_t write(ByteView bytes) = 0;
  virtual Bytes read(Duration patience) = 0;
};

// Throws as SerialPort does.
std::unique_ptr<Adapter> open_adapter(const std::string& path);

std::unique_ptr<Transceiver> make_transceiver(std::unique_ptr<Adapter> adapter, Clock& clock);

}  // namespace platen::irda
