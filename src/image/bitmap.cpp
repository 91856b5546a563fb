#include "image/bitmap.hpp"

#include <algorithm>

#include "image/words.hpp"

namespace platen {
namespace {

Word mirror_each_byte(Word word) {
  const auto swap_bits = [&word](int distance, Word low) {
    word = (word & low) << distance | ((word >> distance) & low);
  };
  swap_bits(4, in_every_byte(0x0F));
  swap_bits(2, in_every_byte(0x33));
  swap_bits(1, in_every_byte(0x55));
  return word;
}

// ORs `from` into `to`, moved right by `shift` bits (left if negative).
void merge_row(ByteView from, std::span<Byte> to, int shift) {
  const int whole = shift >> 3;
  const int bits = shift & 7;
  const int from_size = static_cast<int>(from.size());
  // Byte i of `from` and the byte before it make one of `to`.
  int begin = std::max(0, -whole);
  int end = std::min(from_size + 1, static_cast<int>(to.size()) - whole);
  if (begin >= end) return;
  if (begin == 0) to[whole + begin++] |= from[0] >> bits;
  if (end > from_size) to[whole + --end] |= from.back() << (8 - bits);
  if (end - begin < kWordBytes) {
    for (int i = begin; i < end; ++i) to[whole + i] |= from[i] >> bits | from[i - 1] << (8 - bits);
    return;
  }
  const Word own = in_every_byte(0xFF >> bits);
  const auto merged = [&](int i) {
    return load_word(&to[whole + i]) | ((load_word(&from[i]) >> bits) & own) |
           ((load_word(&from[i - 1]) << (8 - bits)) & ~own);
  };
  // Read first, because reading across two recent writes stalls the processor.
  const Word last = merged(end - kWordBytes);
  for (int i = begin; i < end - kWordBytes; i += kWordBytes) store_word(&to[whole + i], merged(i));
  store_word(&to[whole + end - kWordBytes], last);
}

}  // namespace

Bitmap::Bitmap(Dots width, Dots height) : width_(width), height_(height), bits_(offset(height)) {}

void Bitmap::set_height(Dots height) {
  height_ = height;
  bits_.resize(offset(height));
}

void Bitmap::draw(const Bitmap& other, Dots left, Dots top) {
  if (width_ == 0 || other.width_ == 0) return;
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

bool is_blank(ByteView row) {
  const int size = static_cast<int>(row.size());
  if (size < kWordBytes) return inked_bytes(row).empty();
  Word ink = 0;
  for_each_word(0, size, [&](int at) { ink |= load_word(&row[at]); });
  return ink == 0;
}

ByteRange inked_bytes(ByteView row) {
  int begin = 0;
  int end = static_cast<int>(row.size());
  if (end < kWordBytes) {
    while (begin < end && row[begin] == 0) ++begin;
    while (begin < end && row[end - 1] == 0) --end;
    return begin == end ? ByteRange{} : ByteRange{begin, end};
  }
  while (load_word(&row[begin]) == 0) {
    if (begin == end - kWordBytes) return {};
    begin = std::min(begin + kWordBytes, end - kWordBytes);
  }
  while (load_word(&row[end - kWordBytes]) == 0) end = std::max(end - kWordBytes, kWordBytes);
  return {begin + zero_bytes_at_start(load_word(&row[begin])),
          end - zero_bytes_at_end(load_word(&row[end - kWordBytes]))};
}

void pack_bits(ByteView values, std::span<Byte> row) {
  // The product has one bit of each byte in its top byte.
  constexpr Word gather = 0x8040201008040201;
  for (std::size_t i = 0; i < row.size(); ++i) {
    row[i] = static_cast<Byte>((load_word(&values[i * kWordBytes]) * gather) >> 56);
  }
}

void mirror_bits(ByteView row, std::span<Byte> mirror) {
  const int size = static_cast<int>(row.size());
  if (size < kWordBytes) {
    std::transform(row.rbegin(), row.rend(), mirror.begin(), mirror_each_byte);
    return;
  }
  for_each_word(0, size, [&](int at) {
    store_word(&mirror[size - kWordBytes - at],
               reverse_bytes(mirror_each_byte(load_word(&row[at]))));
  });
}

}  // namespace platen
