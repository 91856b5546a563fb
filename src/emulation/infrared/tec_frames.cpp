#include "emulation/infrared/tec_frames.hpp"

#include "base/error.hpp"

namespace platen::infrared::tec {
namespace {

constexpr std::string_view kWithStx = "-stx";
constexpr std::size_t kShortHeader = 4;
constexpr std::size_t kLongHeader = 6;
constexpr std::size_t kCrcSize = 2;
constexpr std::size_t kGreatestLength = 0x0FFF;

constexpr std::pair<std::string_view, Crc16Parameters> kCrcs[] = {
    {"arc", {0x8005, 0x0000, true, 0x0000}},
    {"ccitt-false", {0x1021, 0xFFFF, false, 0x0000}},
    {"genibus", {0x1021, 0xFFFF, false, 0xFFFF}},
    {"kermit", {0x1021, 0x0000, true, 0x0000}},
    {"mcrf4xx", {0x1021, 0xFFFF, true, 0x0000}},
    {"modbus", {0x8005, 0xFFFF, true, 0x0000}},
    {"umts", {0x8005, 0x0000, false, 0x0000}},
    {"usb", {0x8005, 0xFFFF, true, 0xFFFF}},
    {"x25", {0x1021, 0xFFFF, true, 0xFFFF}},
    {"xmodem", {0x1021, 0x0000, false, 0x0000}},
    {"nonstandard", {0x2F15, 0x1234, false, 0x0000}},
};

Crc16Parameters crc_named(std::string_view name) {
  std::vector<std::string> names;
  for (const auto& [known, parameters] : kCrcs) {
    if (name == known || name == concat(known, kWithStx)) return parameters;
    names.emplace_back(known);
  }
  throw Error("The CRC is one of ", join(names, ", "), ", with or without ", kWithStx, ", not \"",
              name, '"');
}

struct Extent {
  std::size_t header;
  std::size_t length;
  std::size_t whole() const { return header + length + kCrcSize; }
};

// `bytes` are at least kLongHeader, as every packet is.
Extent extent_of(ByteView bytes) {
  if (bytes[3] != 0) return {kShortHeader, bytes[3]};
  return {kLongHeader, static_cast<std::size_t>(little_endian(bytes[4], bytes[5]))};
}

}  // namespace

bool is_unfinished(ByteView bytes) {
  return !bytes.empty() && bytes[0] == kStx &&
         (bytes.size() < kLongHeader || bytes.size() < extent_of(bytes).whole());
}

Framer::Framer(std::string_view crc_name)
    : uncovered_(crc_name.ends_with(kWithStx) ? 0 : 1), crc_(crc_named(crc_name)) {}

std::optional<Packet> Framer::read(ByteView bytes) const {
  if (bytes.size() < kLongHeader || bytes[0] != kStx) return std::nullopt;
  const Extent extent = extent_of(bytes);
  if (extent.length == 0 || extent.length > kGreatestLength || bytes.size() != extent.whole()) {
    return std::nullopt;
  }
  const std::size_t end = bytes.size() - kCrcSize;
  const int crc = crc_.of(bytes.subspan(uncovered_, end - uncovered_));
  if (crc != little_endian(bytes[end], bytes[end + 1])) return std::nullopt;
  const ByteView content = bytes.subspan(extent.header, extent.length);
  return Packet{little_endian(bytes[2], bytes[1]), {content.begin(), content.end()}};
}

Bytes Framer::write(ByteView body) const {
  Bytes packet{kStx};
  append(packet, body);
  const int crc = crc_.of(ByteView(packet).subspan(uncovered_));
  append(packet, {low_byte(crc), high_byte(crc)});
  return packet;
}

}  // namespace platen::infrared::tec
