#include "link/irda/tec_packet.hpp"

#include "base/text.hpp"

namespace platen::irda::tec {
namespace {

constexpr Byte kBlockMode = 'Y';
constexpr Byte kNotFinal = 0x80;
constexpr Byte kLongLength = 0x00;
constexpr std::size_t kCrcSize = 2;

struct Variant {
  std::string_view name;
  Crc16Parameters parameters;
};

constexpr Variant kVariants[] = {
    {"x25", {0x1021, 0xFFFF, true, 0xFFFF}},  // IrDA's own
    {"xmodem", kCrc16Xmodem},
    {"kermit", {0x1021, 0, true, 0}},
    {"ccitt-false", {0x1021, 0xFFFF, false, 0}},
    {"arc", {0x8005, 0, true, 0}},
    {"modbus", {0x8005, 0xFFFF, true, 0}},
    {"mcrf4xx", {0x1021, 0xFFFF, true, 0}},
    {"genibus", {0x1021, 0xFFFF, false, 0xFFFF}},
    {"umts", {0x8005, 0, false, 0}},
    {"usb", {0x8005, 0xFFFF, true, 0xFFFF}},
};

}  // namespace

std::vector<Checksum> standard_checksums() {
  std::vector<Checksum> all;
  for (const Variant& variant : kVariants) {
    const Crc16 crc(variant.parameters);
    all.push_back({std::string(variant.name), crc, false});
    all.push_back({concat(variant.name, "-stx"), crc, true});
  }
  return all;
}

Bytes command_packet(int printer_id, std::optional<Block> block, ByteView data,
                     const Checksum& checksum) {
  Bytes packet{kStx, high_byte(printer_id), low_byte(printer_id)};
  const int length = static_cast<int>(data.size()) + (block ? 2 : 0);
  if (length <= 0xFF) {
    packet.push_back(low_byte(length));
  } else {
    append(packet, {kLongLength, low_byte(length), high_byte(length)});
  }
  if (block) append(packet, {kBlockMode, low_byte(block->number | (block->final ? 0 : kNotFinal))});
  append(packet, data);
  const int crc = checksum.of(packet);
  append(packet, {low_byte(crc), high_byte(crc)});
  return packet;
}

std::optional<Bytes> reply_body(ByteView packet, const Checksum& checksum) {
  if (packet.size() <= 1 + kCrcSize || packet[0] != kStx) return std::nullopt;
  const ByteView covered = packet.first(packet.size() - kCrcSize);
  if (checksum.of(covered) != little_endian(packet[covered.size()], packet.back())) {
    return std::nullopt;
  }
  return Bytes(covered.begin() + 1, covered.end());
}

}  // namespace platen::irda::tec
