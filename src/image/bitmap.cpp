#include "image/bitmap.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace platen {
namespace {

constexpr int kWord = sizeof(std::uint64_t);

bool word_is_blank(const Byte* bytes) {
  std::uint64_t word = 0;
  std::memcpy(&word, bytes, kWord);
  return word == 0;
}

constexpr std::array<Byte, 256> kMirrored = [] {
  std::array<Byte, 256> table{};
  for (int byte = 0; byte < 256; ++byte) {
    for (int bit = 0; bit < 8; ++bit) table[byte] |= ((byte >> bit) & 1) << (7 - bit);
  }
  return table;
}();

// ORs `from` into `to`, moved right by `shift` bits (left if negative).
void merge_row(ByteView from, std::span<Byte> to, int shift) {
  const int whole = shift >> 3;
  const int bits = shift & 7;
  const int from_size = static_cast<int>(from.size());
  const int to_size = static_cast<int>(to.size());
  for (int i = std::max(0, -whole); i < std::min(from_size, to_size - whole); ++i) {
    to[i + whole] |= from[i] >> bits;
  }
  if (bits == 0) return;
  for (int i = std::max(0, -whole - 1); i < std::min(from_size, to_size - whole - 1); ++i) {
    to[i + whole + 1] |= from[i] << (8 - bits);
  }
}

}  // namespace

Bitmap::Bitmap(Dots width, Dots height) : width_(width), height_(height), bits_(offset(height)) {}

void Bitmap::set_height(Dots height) {
  height_ = height;
  bits_.resize(offset(height));
}

void Bitmap::draw(const Bitmap& other, Dots left, Dots top) {
  if (width_ == 0) return;
  const auto last_byte_mask = static_cast<Byte>(0xFF << (row_bytes() * 8 - width_));
  for (Dots y = std::max(0, top); y < std::min(height_, top + other.height_); ++y) {
    merge_row(other.row(y - top), row(y), left);
    row(y).back() &= last_byte_mask;
  }
}

void Bitmap::paste(const Bitmap& other, Dots left, Dots top) {
  Bitmap cover(other.width_, 1);
  for (Dots x = 0; x < other.width_; ++x) cover.set(x, 0);
  const Bitmap mask = cover.cropped({-left, 0, width_, 1});
  for (Dots y = std::max(0, top); y < std::min(height_, top + other.height_); ++y) {
    const std::span<Byte> bits = row(y);
    for (std::size_t i = 0; i < bits.size(); ++i) bits[i] &= ~mask.bits_[i];
  }
  draw(other, left, top);
}

Bitmap Bitmap::cropped(Rect area) const {
  Bitmap part(area.width, area.height);
  part.draw(*this, -area.left, -area.top);
  return part;
}

Bitmap Bitmap::turned() const {
  Bitmap padded(row_bytes() * 8, height_);
  mirror_bits(bits_, padded.bits_);
  return padded.cropped({padded.width_ - width_, 0, width_, height_});
}

Rect Bitmap::ink_bounds(Dots top, Dots count) const {
  Dots left = width_;
  Dots right = 0;
  Dots first = -1;
  Dots last = -1;
  for (Dots y = top; y < std::min(height_, top + count); ++y) {
    const ByteView bits = row(y);
    const ByteRange ink = inked_bytes(bits);
    if (ink.empty()) continue;
    left = std::min(left, ink.begin * 8 + std::countl_zero(bits[ink.begin]));
    right = std::max(right, ink.end * 8 - std::countr_zero(bits[ink.end - 1]));
    if (first < 0) first = y;
    last = y;
  }
  return first < 0 ? Rect{} : Rect{left, first, right - left, last + 1 - first};
}

bool is_blank(ByteView row) { return inked_bytes(row).empty(); }

ByteRange inked_bytes(ByteView row) {
  int begin = 0;
  int end = static_cast<int>(row.size());
  while (end - begin >= kWord && word_is_blank(&row[begin])) begin += kWord;
  while (begin < end && row[begin] == 0) ++begin;
  if (begin == end) return {};
  while (end - begin >= kWord && word_is_blank(&row[end - kWord])) end -= kWord;
  while (row[end - 1] == 0) --end;
  return {begin, end};
}

void pack_bits(ByteView values, std::span<Byte> row) {
  // The product has one bit of each byte in its top byte.
  constexpr std::uint64_t gather =
      std::endian::native == std::endian::little ? 0x8040201008040201 : 0x0102040810204080;
  for (std::size_t i = 0; i < row.size(); ++i) {
    std::uint64_t word = 0;
    std::memcpy(&word, &values[i * kWord], kWord);
    row[i] = static_cast<Byte>((word * gather) >> 56);
  }
}

void mirror_bits(ByteView row, std::span<Byte> mirror) {
  std::transform(row.rbegin(), row.rend(), mirror.begin(),
                 [](Byte byte) { return kMirrored[byte]; });
}

}  // namespace platen
