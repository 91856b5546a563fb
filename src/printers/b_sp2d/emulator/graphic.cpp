#include "printers/b_sp2d/emulator/graphic.hpp"

#include "base/error.hpp"
#include "printers/b_sp2d/emulator/fields.hpp"
#include "printers/b_sp2d/emulator/topix.hpp"

namespace platen::b_sp2d::emulated {
namespace {

constexpr Dots kTallestGraphic = 90 * kDotsPerMillimetre;
constexpr int kSingleScale = 300;
constexpr int kDoubleScale = 150;

enum Type { kNibble, kHex, kBmp, kTopix, kNibbleOr, kHexOr, kPcx, kTopixXor };

Dots read_coordinate(Fields& fields, std::string_view what, Digits digits) {
  const int value = fields.number(what, digits);
  const bool in_dots = fields.accept('D');
  fields.expect(',');
  return in_dots ? value : dots_in_tenths(value);
}

Bytes join_nibbles(ByteView data) {
  Bytes bytes(data.size() / 2);
  for (std::size_t index = 0; index < bytes.size() * 2; ++index) {
    if (data[index] >> 4 != 3) throw Error("nibble data must be 30H to 3FH");
    bytes[index / 2] = static_cast<Byte>(bytes[index / 2] << 4 | (data[index] & 0x0F));
  }
  return bytes;
}

Bitmap decode_rows(ByteView data, Size size) {
  if (size.height < 1 || size.height > kTallestGraphic) {
    throw Error("the height is ", size.height, ", outside 1 to ", kTallestGraphic);
  }
  Bitmap dots((size.width + 7) / 8 * 8, size.height);
  if (data.size() != dots.bytes().size()) throw Error("the data does not match the size");
  auto next = data.begin();
  for (Dots y = 0; y < size.height; ++y) {
    for (Byte& byte : dots.row(y)) byte = *next++;
  }
  if (dots.ink_bounds().right() > size.width) throw Error("dots past the width must be 0");
  return dots;
}

Bitmap doubled(const Bitmap& dots) {
  Bitmap large(dots.width() * 2, dots.height() * 2);
  for (Dots y = 0; y < large.height(); ++y) {
    for (Dots x = 0; x < large.width(); ++x) large.set(x, y, dots.get(x / 2, y / 2));
  }
  return large;
}

Bitmap decode_scaled_topix(ByteView data, Dots width, int scale) {
  if (data.size() < 2) throw Error("the TOPIX length is missing");
  const ByteView rows = data.subspan(2);
  const int row_bytes = (width + 7) / 8;
  if (scale == kSingleScale) return decode_topix(rows, row_bytes, kTallestGraphic);
  if (scale == kDoubleScale) return doubled(decode_topix(rows, row_bytes, kTallestGraphic / 2));
  throw Error("the TOPIX resolution is ", scale, ", not 0150 or 0300");
}

}  // namespace

std::optional<Graphic> decode_graphic(std::string_view parameters) {
  Fields fields(parameters);
  fields.expect(';');
  Graphic graphic;
  graphic.left = read_coordinate(fields, "X", kFourDigits);
  graphic.top = read_coordinate(fields, "Y", kFourOrFiveDigits);
  const Dots width = fields.number("the width", kFourDigits);
  fields.expect(',');
  const int height = fields.number("the height", kFourOrFiveDigits);
  fields.expect(',');
  const int type = fields.number("the type", {1, 1}, kNibble, kTopixXor);
  fields.expect(',');
  if (type == kBmp || type == kPcx) return std::nullopt;
  if (width < 1 || width > kHeadDots) {
    throw Error("the width is ", width, ", outside 1 to ", kHeadDots);
  }

  const ByteView data = as_bytes(fields.rest());
  if (type == kTopix || type == kTopixXor) {
    graphic.dots = decode_scaled_topix(data, width, height);
  } else if (type == kHex || type == kHexOr) {
    graphic.dots = decode_rows(data, {width, height});
  } else {
    graphic.dots = decode_rows(join_nibbles(data), {width, height});
  }
  if (type == kNibbleOr || type == kHexOr) graphic.blend = Blend::add;
  if (type == kTopixXor) graphic.blend = Blend::add_apart;
  return graphic;
}

}  // namespace platen::b_sp2d::emulated
