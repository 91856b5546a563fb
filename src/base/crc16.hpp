#pragma once

#include <array>
#include <cstdint>

#include "base/bytes.hpp"

namespace platen {

// One CRC-16 variant, in the terms that CRC catalogues use.
struct Crc16Parameters {
  std::uint16_t polynomial = 0;  // top bit first, without x^16: 0x1021
  std::uint16_t initial = 0;     // before any reflection
  bool reflected = false;        // both the input bytes and the result
  std::uint16_t final_xor = 0;
};

inline constexpr Crc16Parameters kCrc16Xmodem{0x1021, 0, false, 0};

class Crc16 {
 public:
  explicit Crc16(Crc16Parameters parameters);

  std::uint16_t of(ByteView bytes) const;

 private:
  Crc16Parameters parameters_;
  // What a byte adds to the register when 0 to 7 more follow it.
  std::array<std::array<std::uint16_t, 256>, 8> tables_{};
};

}  // namespace platen
