#include "image/colour_image.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

namespace platen {
namespace {

constexpr int kChannels = 3;
constexpr Dots kStripRows = 128;
constexpr int kNeutralSpread = 24;

Rect united(Rect one, Rect other) {
  if (one.empty() || other.empty()) return one.empty() ? other : one;
  const Dots left = std::min(one.left, other.left);
  const Dots top = std::min(one.top, other.top);
  return {left, top, std::max(one.right(), other.right()) - left,
          std::max(one.bottom(), other.bottom()) - top};
}

bool is_neutral(const Byte* pixel) {
  const auto [least, most] = std::minmax({pixel[0], pixel[1], pixel[2]});
  return most - least <= kNeutralSpread;
}

// Returns false on meeting colour.
bool paste_row(const Bitmap& dots, Dots y, Dots left, std::span<Byte> rgb) {
  const Dots width = static_cast<Dots>(rgb.size()) / kChannels;
  for (Dots x = std::max(0, -left); x < std::min(dots.width(), width - left); ++x) {
    Byte* pixel = &rgb[(left + x) * kChannels];
    if (!is_neutral(pixel)) return false;
    std::fill_n(pixel, kChannels, dots.get(x, y) ? kBlack : kWhite);
  }
  return true;
}

std::span<Byte> row_of(Bytes& pixels, Dots y, Dots width) {
  const std::size_t row_bytes = static_cast<std::size_t>(width) * kChannels;
  return std::span(pixels).subspan(y * row_bytes, row_bytes);
}

}  // namespace

ColourImage::Builder::Builder(Dots width) : writer_(width), white_(width * kChannels, kWhite) {
  image_.size_.width = width;
}

void ColourImage::Builder::add_row(ByteView rgb) {
  if (writer_.rows() == kStripRows) image_.strips_.push_back(writer_.take());
  writer_.add_row(rgb);
  if (std::memcmp(rgb.data(), white_.data(), white_.size()) != 0) add_ink(rgb);
  ++image_.size_.height;
}

// Only what lies beside the ink so far can widen it.
void ColourImage::Builder::add_ink(ByteView rgb) {
  Rect& ink = image_.ink_;
  Dots left = ink.empty() ? image_.size_.width : ink.left;
  Dots right = ink.empty() ? 0 : ink.right();
  const auto is_white = [&](Dots from, Dots to) {
    return std::memcmp(rgb.data() + from * kChannels, white_.data(), (to - from) * kChannels) == 0;
  };
  if (!is_white(0, left)) {
    for (left = 0; is_white(left, left + 1);) ++left;
  }
  if (!is_white(right, image_.size_.width)) {
    for (right = image_.size_.width; is_white(right - 1, right);) --right;
  }
  ink = united(ink, {left, image_.size_.height, right - left, 1});
}

ColourImage ColourImage::Builder::finish() {
  image_.strips_.push_back(writer_.take());
  return std::move(image_);
}

void ColourImage::paste(const Bitmap& dots, Dots left, Dots top) {
  const Dots bottom = std::min(size_.height, top + dots.height());
  const Dots first = std::max(0, top) / kStripRows;
  PngStripWriter writer(size_.width);
  std::vector<PngStrip> changed;
  for (Dots strip = first; strip * kStripRows < bottom; ++strip) {
    Bytes pixels = strip_pixels(strips_[strip], size_.width);
    for (Dots y = 0; y < strips_[strip].rows; ++y) {
      const std::span<Byte> row = row_of(pixels, y, size_.width);
      const Dots dot_row = strip * kStripRows + y - top;
      if (dot_row >= 0 && dot_row < dots.height() && !paste_row(dots, dot_row, left, row)) return;
      writer.add_row(row);
    }
    changed.push_back(writer.take());
  }
  if (changed.empty()) return;
  std::move(changed.begin(), changed.end(), strips_.begin() + first);
  const Rect added = dots.ink_bounds();
  ink_ = united(ink_, {left + added.left, top + added.top, added.width, added.height});
}

ColourImage ColourImage::cropped(Rect area) && {
  Builder part(area.width);
  const Dots from = std::clamp(area.left, 0, size_.width);
  const Dots count = std::clamp(area.right(), from, size_.width) - from;
  Bytes pixels;
  Bytes row;
  for (Dots y = area.top; y < area.bottom(); ++y) {
    row.assign(area.width * kChannels, kWhite);
    if (y >= 0 && y < size_.height && count > 0) {
      if (pixels.empty() || y % kStripRows == 0) {
        pixels = strip_pixels(std::exchange(strips_[y / kStripRows], {}), size_.width);
      }
      std::copy_n(&row_of(pixels, y % kStripRows, size_.width)[from * kChannels], count * kChannels,
                  &row[(from - area.left) * kChannels]);
    }
    part.add_row(row);
  }
  return part.finish();
}

ColourImage ColourImage::turned() && {
  Builder result(size_.width);
  Bytes row(static_cast<std::size_t>(size_.width) * kChannels);
  for (; !strips_.empty(); strips_.pop_back()) {
    Bytes pixels = strip_pixels(strips_.back(), size_.width);
    for (Dots y = strips_.back().rows - 1; y >= 0; --y) {
      const Byte* from = row_of(pixels, y, size_.width).data();
      const bool repeats =
          y + 1 < strips_.back().rows && std::memcmp(from, from + row.size(), row.size()) == 0;
      for (Byte* to = row.data() + row.size(); !repeats && to != row.data(); from += kChannels) {
        to -= kChannels;
        std::memcpy(to, from, kChannels);
      }
      result.add_row(row);
    }
  }
  return result.finish();
}

}  // namespace platen
