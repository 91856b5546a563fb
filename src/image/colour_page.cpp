#include "image/colour_page.hpp"

#include <algorithm>
#include <cstdlib>

#include "image/words.hpp"

namespace platen {
namespace {

// Colour management leaves black, white and grey this far off.
constexpr int kTolerance = 6;
constexpr int kMidGrey = 128;
// The corner of a smoothed glyph may be this pale and touch nothing dark.
constexpr int kFaint = 176;
constexpr Dots kGroup = 8;  // the pixels of one byte of dots

bool is_filled(const Byte* group, Byte value) {
  Word difference = 0;
  for (int at = 0; at < kGroup * 3; at += kWordBytes) {
    difference |= load_word(group + at) ^ in_every_byte(value);
  }
  return difference == 0;
}

bool is_smoothed_edge(const RowWindow& window, Dots x, Dots width) {
  int darkest = kWhite;
  int lightest = kBlack;
  int white_neighbours = 0;
  for (const ByteView row : {window.above(), window.current(), window.below()}) {
    for (Dots near = std::max(0, x - 1); near < std::min(width, x + 2); ++near) {
      const int green = row[near * 3 + 1];
      darkest = std::min(darkest, green);
      lightest = std::max(lightest, green);
      white_neighbours += green >= kWhite - kTolerance ? 1 : 0;
    }
  }
  const int own = window.current()[x * 3 + 1];
  if (own >= kFaint && own > darkest + kTolerance && white_neighbours > 0) return true;
  return darkest < kMidGrey && (darkest <= kTolerance || lightest >= kMidGrey);
}

// Sets the black dots of the window's row. Returns false on meeting a tone.
bool threshold_row(const RowWindow& window, Bitmap& dots, Dots y) {
  const Byte* row = window.current().data();
  const Dots width = dots.width();
  for (Dots left = 0; left < width; left += kGroup) {
    if (left + kGroup <= width && is_filled(row + left * 3, kWhite)) continue;
    if (left + kGroup <= width && is_filled(row + left * 3, kBlack)) {
      dots.row(y)[left / kGroup] = 0xFF;
      continue;
    }
    for (Dots x = left; x < std::min(width, left + kGroup); ++x) {
      const int red = row[x * 3];
      const int green = row[x * 3 + 1];
      const int blue = row[x * 3 + 2];
      if (std::abs(red - green) > kTolerance || std::abs(blue - green) > kTolerance) return false;
      const bool grey = green > kTolerance && green < kWhite - kTolerance;
      if (grey && !is_smoothed_edge(window, x, width)) return false;
      if (green < kMidGrey) dots.set(x, y);
    }
  }
  return true;
}

}  // namespace

PageImage read_colour_page(RowSource& rgb, bool keep_tones) {
  const auto [width, height] = rgb.format().size;
  Bitmap dots(width, height);
  RowWindow window(rgb);
  Dots y = 0;
  for (Dots repeats = 0; y < height; ++y) {
    window.advance();
    if (keep_tones) break;
    repeats = as_text(window.below()) == as_text(window.current()) ? repeats + 1 : 0;
    // After three repeats the window is what it was for the row above.
    if (repeats >= 3) {
      std::copy_n(dots.row(y - 1).begin(), dots.row_bytes(), dots.row(y).begin());
    } else if (!threshold_row(window, dots, y)) {
      break;
    }
  }
  if (y == height) return dots;

  ColourImage::Builder image(width);
  Bytes row(rgb.format().row_bytes());
  for (Dots earlier = 0; earlier < y; ++earlier) {
    if (earlier == 0 || as_text(dots.row(earlier)) != as_text(dots.row(earlier - 1))) {
      convert_row(dots.row(earlier), Pixels::bilevel, row, Pixels::rgb, width);
    }
    image.add_row(row);
  }
  dots = {};
  for (; y < height; ++y) {
    image.add_row(window.current());
    window.advance();
  }
  return image.finish();
}

}  // namespace platen
