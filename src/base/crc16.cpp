#include "base/crc16.hpp"

namespace platen {
namespace {

std::uint16_t reflect(std::uint16_t value) {
  unsigned mirror = 0;
  for (int bit = 0; bit < 16; ++bit) mirror = (mirror << 1) | ((value >> bit) & 1U);
  return static_cast<std::uint16_t>(mirror);
}

// The register after its eight top bits have been shifted out.
std::uint16_t divide_byte(std::uint16_t crc, std::uint16_t polynomial) {
  for (int bit = 0; bit < 8; ++bit) {
    crc = static_cast<std::uint16_t>((crc << 1) ^ ((crc & 0x8000) != 0 ? polynomial : 0));
  }
  return crc;
}

}  // namespace

Crc16::Crc16(Crc16Parameters parameters) : parameters_(parameters) {
  for (std::size_t byte = 0; byte < table_.size(); ++byte) {
    const auto value = static_cast<std::uint16_t>(byte);
    table_[byte] = parameters.reflected
                       ? reflect(divide_byte(reflect(value), parameters.polynomial))
                       : divide_byte(static_cast<std::uint16_t>(value << 8), parameters.polynomial);
  }
}

std::uint16_t Crc16::of(ByteView bytes) const {
  std::uint16_t crc = parameters_.initial;
  if (parameters_.reflected) {
    crc = reflect(crc);
    for (const Byte byte : bytes) crc = (crc >> 8) ^ table_[low_byte(crc) ^ byte];
  } else {
    for (const Byte byte : bytes) crc = (low_byte(crc) << 8) ^ table_[high_byte(crc) ^ byte];
  }
  return crc ^ parameters_.final_xor;
}

}  // namespace platen
