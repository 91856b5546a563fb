#include "printers/colorworks/graphic.hpp"

#include <zlib.h>

#include <algorithm>

#include "base/crc16.hpp"
#include "base/error.hpp"
#include "printers/colorworks/commands.hpp"

namespace platen::colorworks {
namespace {

constexpr std::string_view kHexDigits = "0123456789ABCDEF";
constexpr char kRestOfRowWhite = ',';
constexpr int kLongRunUnit = 20;  // g is 20 digits, h 40, ... z 400; G is 1, ... Y 19
constexpr int kLongestRun = 400;

// A white stretch this large costs more to deflate than the start of another field.
constexpr int kSkippedWhiteBytes = 4096;
// On a shipping label, level 6 saves a fifth of the bytes and takes up to twice the time.
constexpr int kDeflateLevel = 3;

std::string base64(ByteView bytes) {
  constexpr std::string_view alphabet =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text((bytes.size() + 2) / 3 * 4, '=');
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::size_t count = std::min<std::size_t>(3, bytes.size() - at);
    unsigned group = 0;
    for (std::size_t i = 0; i < count; ++i) group |= unsigned{bytes[at + i]} << (16 - 8 * i);
    for (std::size_t i = 0; i <= count; ++i) {
      text[at / 3 * 4 + i] = alphabet[(group >> (18 - 6 * i)) & 0x3F];
    }
  }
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

}  // namespace

std::string z64_text(ByteView bytes) {
  uLongf size = compressBound(bytes.size());
  Bytes stream(size);
  const int result = compress2(stream.data(), &size, bytes.data(), bytes.size(), kDeflateLevel);
  if (result != Z_OK) throw Error("Cannot compress the page: ", zError(result));
  return z64_text_of_stream(ByteView(stream).first(size));
}

std::string z64_text_of_stream(ByteView zlib_stream) {
  static const Crc16 crc(kCrc16Xmodem);
  const std::string body = base64(zlib_stream);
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
    const Bitmap strip = dots.cropped(area);
    fields += graphic_field(area.left, area.top, strip.row_bytes(), strip.height(),
                            coding == Coding::z64 ? z64_text(strip.bytes()) : hex_text(strip));
  }
  return fields.empty() ? graphic_field(0, 0, 1, 1, "00") : fields;
}

}  // namespace platen::colorworks
