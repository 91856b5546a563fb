#pragma once

#include <optional>
#include <string>

#include "base/crc16.hpp"

// The packets of the B-SP2D's TEC Protocol (3.2.3).
namespace platen::irda::tec {

inline constexpr Byte kStx = 0x02;
inline constexpr Byte kEot = 0x04;
inline constexpr Byte kAck = 0x06;
inline constexpr Byte kNak = 0x15;
inline constexpr Byte kPad = 0xFF;

// A length is at most 0FFFH, and counts the mode and the flag.
inline constexpr std::size_t kLargestBlock = 0x0FFF - 2;

// The manual's text gives neither the polynomial nor the range.
struct Checksum {
  std::string name;
  Crc16 crc;
  bool covers_stx;

  std::uint16_t of(ByteView from_stx) const { return crc.of(from_stx.subspan(covers_stx ? 0 : 1)); }
};

std::vector<Checksum> standard_checksums();

struct Block {
  int number = 0;
  bool final = true;
};

// Without `block`, the packet has LABEL mode's form, which lacks the mode and the flag.
Bytes command_packet(int printer_id, std::optional<Block> block, ByteView data,
                     const Checksum& checksum);

// What lies between STX and the CRC, if the CRC is right.
std::optional<Bytes> reply_body(ByteView packet, const Checksum& checksum);

}  // namespace platen::irda::tec
