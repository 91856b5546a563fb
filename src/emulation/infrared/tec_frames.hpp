#pragma once

#include <optional>

#include "base/crc16.hpp"

// The TEC Protocol's packets as the printer reads and writes them (3.2.3).
namespace platen::infrared::tec {

inline constexpr Byte kStx = 0x02;

struct Packet {
  int printer_id = 0;
  Bytes content;  // the range of the length
};

// Whether `bytes` begin a packet and lack its end.
bool is_unfinished(ByteView bytes);

class Framer {
 public:
  // Throws Error for an unknown name.
  explicit Framer(std::string_view crc_name);

  // Nothing unless `bytes` are exactly one packet with the right CRC.
  std::optional<Packet> read(ByteView bytes) const;
  Bytes write(ByteView body) const;

 private:
  std::size_t uncovered_;
  Crc16 crc_;
};

}  // namespace platen::infrared::tec
