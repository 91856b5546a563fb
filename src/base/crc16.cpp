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
  for (std::size_t byte = 0; byte < tables_[0].size(); ++byte) {
    const auto value = static_cast<std::uint16_t>(byte);
    auto crc = parameters.reflected ? reflect(value) : static_cast<std::uint16_t>(value << 8);
    for (auto& table : tables_) {
      crc = divide_byte(crc, parameters.polynomial);
      table[byte] = parameters.reflected ? reflect(crc) : crc;
    }
  }
}

std::uint16_t Crc16::of(ByteView bytes) const {
  std::uint16_t crc = parameters_.initial;
  if (parameters_.reflected) {
    crc = reflect(crc);
    for (const Byte byte : bytes) crc = (crc >> 8) ^ tables_[0][low_byte(crc) ^ byte];
    return crc ^ parameters_.final_xor;
  }
  for (; bytes.size() >= 8; bytes = bytes.subspan(8)) {
    std::uint16_t rest = 0;
    for (std::size_t i = 2; i < 8; ++i) rest ^= tables_[7 - i][bytes[i]];
    crc = rest ^ tables_[7][high_byte(crc) ^ bytes[0]] ^ tables_[6][low_byte(crc) ^ bytes[1]];
  }
  for (const Byte byte : bytes) crc = (low_byte(crc) << 8) ^ tables_[0][high_byte(crc) ^ byte];
  return crc ^ parameters_.final_xor;
}

}  // namespace platen
