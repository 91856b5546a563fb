#include "printers/colorworks/graphic.hpp"

#include <algorithm>

#include "base/crc16.hpp"
#include "base/text.hpp"
#include "image/row_deflater.hpp"
#include "printers/colorworks/commands.hpp"

namespace platen::colorworks {
namespace {

constexpr std::string_view kHexDigits = "0123456789ABCDEF";
constexpr char kRestOfRowWhite = ',';
constexpr int kLongRunUnit = 20;  // g is 20 digits, h 40, ... z 400; G is 1, ... Y 19
constexpr int kLongestRun = 400;

// A white stretch this large costs more to deflate than the start of another field.
constexpr int kSkippedWhiteBytes = 4096;

std::string base64(ByteView bytes) {
  constexpr std::string_view alphabet =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text((bytes.size() + 2) / 3 * 4, '=');
  char* next = text.data();
  const auto write = [&](unsigned group, std::size_t digits) {
    for (std::size_t i = 0; i < digits; ++i) *next++ = alphabet[(group >> (18 - 6 * i)) & 0x3F];
  };
  for (; bytes.size() >= 3; bytes = bytes.subspan(3)) {
    write(bytes[0] << 16 | bytes[1] << 8 | bytes[2], 4);
  }
  if (bytes.size() == 2) write(bytes[0] << 16 | bytes[1] << 8, 3);
  if (bytes.size() == 1) write(bytes[0] << 16, 2);
  return text;
}

// Each letter gets its own digit: the manual does not say that letters in a row add up.
void append_run(std::string& text, char digit, int count) {
  while (count >= kLongRunUnit) {
    const int units = std::min(count, kLongestRun) / kLongRunUnit;
    text += {static_cast<char>('g' + units - 1), digit};
    count -= units * kLongRunUnit;
  }
  if (count > 2) {
    text += {static_cast<char>('G' + count - 1), digit};
  } else {
    text.append(count, digit);
  }
}

void append_digits(std::string& text, ByteView bytes) {
  const auto nibble = [bytes](int at) { return (bytes[at / 2] >> (at % 2 == 0 ? 4 : 0)) & 0xF; };
  const int digits = static_cast<int>(bytes.size()) * 2;
  for (int start = 0, end = 0; start < digits; start = end) {
    const int value = nibble(start);
    while (end < digits && nibble(end) == value) ++end;
    append_run(text, kHexDigits[value], end - start);
  }
}

// The byte-aligned rectangles that hold all the ink, from the top, each small enough for one ^GF.
std::vector<Rect> inked_strips(const Bitmap& dots) {
  std::vector<Rect> strips;
  for (Dots y = 0; y < dots.height(); ++y) {
    const ByteRange ink = inked_bytes(dots.row(y));
    if (ink.empty()) continue;
    const Rect row{ink.begin * 8, y, (ink.end - ink.begin) * 8, 1};
    if (!strips.empty()) {
      Rect& strip = strips.back();
      const Dots left = std::min(strip.left, row.left);
      const Rect grown{left, strip.top, std::max(strip.right(), row.right()) - left,
                       row.bottom() - strip.top};
      const int row_bytes = grown.width / 8;
      if (row_bytes * grown.height <= kMostGraphicBytes &&
          row_bytes * (y - strip.bottom()) < kSkippedWhiteBytes) {
        strip = grown;
        continue;
      }
    }
    strips.push_back(row);
  }
  return strips;
}

// Faster than Bitmap::cropped, since a strip is whole bytes and lies within the rows.
Bitmap copy_of(const Bitmap& dots, Rect strip) {
  Bitmap part(strip.width, strip.height);
  for (Dots y = 0; y < strip.height; ++y) {
    std::copy_n(&dots.row(strip.top + y)[strip.left / 8], part.row_bytes(), part.row(y).begin());
  }
  return part;
}

}  // namespace

std::string z64_text(const Bitmap& dots) {
  return z64_text_of_stream(zlib_stream(dots.bytes(), dots.row_bytes()));
}

std::string z64_text_of_stream(ByteView stream) {
  static const Crc16 crc(kCrc16Xmodem);
  const std::string body = base64(stream);
  const int check = crc.of(as_bytes(body));
  std::string text = concat(":Z64:", body, ':');
  for (int shift = 12; shift >= 0; shift -= 4) text += kHexDigits[(check >> shift) & 0xF];
  return text;
}

std::string hex_text(const Bitmap& dots) {
  std::string text;
  for (Dots y = 0; y < dots.height(); ++y) {
    const ByteRange ink = inked_bytes(dots.row(y));
    if (!ink.empty()) {
      append_digits(text, dots.row(y).first(ink.end));
      if (ink.end == dots.row_bytes()) continue;
    } else if (!text.ends_with(kRestOfRowWhite)) {
      // Right after a full row, a comma could be read as the end of that row.
      text += "00";
      if (dots.row_bytes() == 1) continue;
    }
    text += kRestOfRowWhite;
  }
  return text;
}

std::string graphic_fields(const Bitmap& dots, Coding coding) {
  std::string fields;
  for (const Rect& area : inked_strips(dots)) {
    const Bitmap strip = copy_of(dots, area);
    fields += graphic_field(area.left, area.top, strip.row_bytes(), strip.height(),
                            coding == Coding::z64 ? z64_text(strip) : hex_text(strip));
  }
  return fields.empty() ? graphic_field(0, 0, 1, 1, "00") : fields;
}

}  // namespace platen::colorworks
