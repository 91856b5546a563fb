#pragma once

#include <array>

#include "image/bitmap.hpp"

namespace platen {

inline constexpr Byte kBlack = 0;
inline constexpr Byte kWhite = 255;

enum class Pixels {
  bilevel,  // packed as in a Bitmap
  grey,     // one byte, from kBlack to kWhite
  rgb,      // three such bytes
};

struct RowFormat {
  Size size;
  Resolution dpi;
  Pixels pixels = Pixels::grey;

  int channels() const { return pixels == Pixels::rgb ? 3 : 1; }
  int row_bytes() const {
    return pixels == Pixels::bilevel ? (size.width + 7) / 8 : size.width * channels();
  }
};

// An image read once from top to bottom, so that no stage holds a whole page in grey or colour.
class RowSource {
 public:
  virtual ~RowSource() = default;
  virtual const RowFormat& format() const = 0;
  // Call at most once for each row. The view lasts until the next call.
  virtual ByteView next_row() = 0;
};

// `source` in grey or RGB.
class ConvertedRows : public RowSource {
 public:
  ConvertedRows(RowSource& source, Pixels pixels);
  const RowFormat& format() const override { return format_; }
  ByteView next_row() override;

 private:
  RowSource& source_;
  RowFormat format_;
  Bytes row_;
};

// Three neighbouring rows of a grey or RGB source. Beyond its top and bottom, the edge row repeats.
class RowWindow {
 public:
  explicit RowWindow(RowSource& source) : source_(source) {}

  // Moves down a row; the first call moves to the top row.
  void advance();
  ByteView above() const { return rows_[0]; }
  ByteView current() const { return rows_[1]; }
  ByteView below() const { return rows_[2]; }

 private:
  void read_below();

  RowSource& source_;
  Dots rows_read_ = 0;
  std::array<Bytes, 3> rows_;
};

// Converts `width` pixels to grey or RGB.
void convert_row(ByteView from, Pixels from_pixels, std::span<Byte> to, Pixels to_pixels,
                 Dots width);

Bitmap read_bitmap(RowSource& bilevel);

}  // namespace platen
