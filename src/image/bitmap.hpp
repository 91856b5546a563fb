#pragma once

#include "base/bytes.hpp"
#include "base/units.hpp"

namespace platen {

// A 1-bit image. The top bit of a byte is the leftmost dot and 1 is black. Bits past the width
// are always 0.
class Bitmap {
 public:
  Bitmap() = default;
  Bitmap(Dots width, Dots height);

  Dots width() const { return width_; }
  Dots height() const { return height_; }
  Size size() const { return {width_, height_}; }
  int row_bytes() const { return (width_ + 7) / 8; }

  ByteView bytes() const { return bits_; }
  ByteView row(Dots y) const { return ByteView(bits_).subspan(offset(y), row_bytes()); }
  std::span<Byte> row(Dots y) { return std::span(bits_).subspan(offset(y), row_bytes()); }

  bool get(Dots x, Dots y) const { return (bits_[offset(y) + x / 8] & mask(x)) != 0; }
  void set(Dots x, Dots y, bool black = true) {
    Byte& byte = bits_[offset(y) + x / 8];
    byte = static_cast<Byte>(black ? byte | mask(x) : byte & ~mask(x));
  }

  // Adds white rows, or drops rows, at the bottom.
  void set_height(Dots height);

  // Adds the black dots of `other` with its corner at (left, top); those outside are clipped.
  void draw(const Bitmap& other, Dots left, Dots top);

  // The same, but white dots replace black ones too.
  void paste(const Bitmap& other, Dots left, Dots top);

  // What lies outside this bitmap comes out white.
  Bitmap cropped(Rect area) const;

  // By 180 degrees.
  Bitmap turned() const;

  // The smallest rectangle that holds every black dot of `count` rows from `top`; empty if none.
  Rect ink_bounds(Dots top, Dots count) const;
  Rect ink_bounds() const { return ink_bounds(0, height_); }

  bool operator==(const Bitmap&) const = default;

 private:
  std::size_t offset(Dots y) const { return static_cast<std::size_t>(y) * row_bytes(); }
  static int mask(Dots x) { return 0x80 >> (x % 8); }

  Dots width_ = 0;
  Dots height_ = 0;
  Bytes bits_;
};

bool is_blank(ByteView row);

// The bytes of `row` from its first non-zero one to its last; empty if it is blank.
struct ByteRange {
  int begin = 0;
  int end = 0;
  bool empty() const { return begin >= end; }
};
ByteRange inked_bytes(ByteView row);

// Packs eight values, each 0 or 1, into each byte of `row`.
void pack_bits(ByteView values, std::span<Byte> row);

// Writes the bits of `row` into `mirror`, which is as long, in reverse order.
void mirror_bits(ByteView row, std::span<Byte> mirror);

}  // namespace platen
