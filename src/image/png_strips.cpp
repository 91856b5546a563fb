#include "image/png_strips.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <utility>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "base/error.hpp"

namespace platen {
namespace {

constexpr std::size_t kChannels = 3;
constexpr Byte kFilterSub = 1;
constexpr Byte kFilterUp = 2;
constexpr Byte kFilterPaeth = 4;
constexpr int kRawDeflate = -15;
constexpr std::size_t kBlockBytes = 1 << 20;
constexpr std::size_t kChunkOverhead = 12;
constexpr std::size_t kSpareCapacity = 256;
constexpr std::size_t kMostIdleBytes = 4 << 20;

void append_chunk(Bytes& file, std::string_view type, ByteView data) {
  append_big_endian(file, data.size());
  const std::size_t start = file.size();
  append(file, type);
  append(file, data);
  append_big_endian(file, crc32(0, &file[start], static_cast<uInt>(file.size() - start)));
}

Bytes file_start(Size size) {
  constexpr Byte bits_per_channel = 8;
  constexpr Byte truecolour = 2;
  Bytes header;
  append_big_endian(header, size.width);
  append_big_endian(header, size.height);
  append(header, {bits_per_channel, truecolour, 0, 0, 0});
  Bytes file{0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  append_chunk(file, "IHDR", header);
  return file;
}

// glibc keeps what is freed in the middle of its heap.
void return_freed_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

// The predictor of PNG 9.4, in bytes throughout so that it becomes vector code.
Byte paeth(Byte left, Byte above, Byte corner) {
  const auto gap = [](Byte one, Byte other) {
    return static_cast<Byte>(std::max(one, other) - std::min(one, other));
  };
  const Byte to_left = gap(above, corner);
  const Byte to_above = gap(left, corner);
  // With both on one side of the corner, it is never the nearest.
  const Byte one_side = (left < corner) == (above < corner) ? 0xFF : 0;
  const Byte to_corner = gap(to_left, to_above) | one_side;
  const Byte nearer = to_left <= to_above ? left : above;
  return std::min(to_left, to_above) <= to_corner ? nearer : corner;
}

// `above` is null for a strip's first row. Returns the filter that it chose.
Byte filter_row(const Byte* row, const Byte* above, Byte* __restrict to, std::size_t size) {
  if (above == nullptr) {
    std::copy_n(row, kChannels, to);
    std::transform(row + kChannels, row + size, row, to + kChannels, std::minus<Byte>());
    return kFilterSub;
  }
  if (std::memcmp(row, above, size) == 0) {
    std::fill_n(to, size, 0);
    return kFilterUp;
  }
  std::transform(row, row + kChannels, above, to, std::minus<Byte>());
  for (std::size_t i = kChannels; i < size; ++i) {
    to[i] = static_cast<Byte>(row[i] - paeth(row[i - kChannels], above[i], above[i - kChannels]));
  }
  return kFilterPaeth;
}

// Undoes filter_row in place.
void restore_row(Byte filter, Byte* row, std::size_t size) {
  if (filter == kFilterSub) {
    for (std::size_t i = kChannels; i < size; ++i) row[i] += row[i - kChannels];
    return;
  }
  const Byte* above = row - size;
  if (filter == kFilterUp) {
    std::copy_n(above, size, row);
    return;
  }
  // A pixel at a time, with a spare fourth lane, which again makes vector code.
  constexpr std::size_t lanes = 4;
  Byte left[lanes]{};
  Byte corner[lanes]{};
  for (std::size_t i = 0; i < size; i += kChannels) {
    Byte up[lanes];
    Byte difference[lanes];
    std::memcpy(up, above + i, lanes);
    std::memcpy(difference, row + i, lanes);
#pragma GCC unroll 1
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      left[lane] = static_cast<Byte>(difference[lane] + paeth(left[lane], up[lane], corner[lane]));
    }
    std::memcpy(corner, up, lanes);
    std::memcpy(row + i, left, kChannels);
  }
}

}  // namespace

PngStripWriter::PngStripWriter(Dots width)
    : deflater_(RowDeflater::Content::filtered_tones),
      previous_row_(width * kChannels),
      filtered_(kBlockBytes + 1 + previous_row_.size()) {}

void PngStripWriter::add_row(ByteView rgb) {
  if (waiting_bytes_ >= kBlockBytes) deflate_waiting();
  const std::size_t size = previous_row_.size();
  Byte* to = &filtered_[waiting_bytes_];
  *to = filter_row(rgb.data(), strip_.rows == 0 ? nullptr : previous_row_.data(), to + 1, size);
  if (*to != kFilterUp) std::copy_n(rgb.begin(), size, previous_row_.begin());
  waiting_bytes_ += 1 + size;
  ++strip_.rows;
}

PngStrip PngStripWriter::take() {
  deflate_waiting();
  strip_.deflated.shrink_to_fit();
  return std::exchange(strip_, {});
}

void PngStripWriter::deflate_waiting() {
  const ByteView rows = ByteView(filtered_).first(std::exchange(waiting_bytes_, 0));
  strip_.checksum = adler_of_rows(strip_.checksum, rows, 1 + previous_row_.size());
  deflater_.deflate(strip_.deflated, rows, 1 + previous_row_.size(), BlockEnd::open);
}

Bytes strip_pixels(const PngStrip& strip, Dots width) {
  const std::size_t row_bytes = width * kChannels;
  Bytes pixels(strip.rows * (1 + row_bytes));
  z_stream stream{.next_in = strip.deflated.data(),
                  .avail_in = static_cast<uInt>(strip.deflated.size()),
                  .next_out = pixels.data(),
                  .avail_out = static_cast<uInt>(pixels.size())};
  if (inflateInit2(&stream, kRawDeflate) == Z_OK) inflate(&stream, Z_SYNC_FLUSH);
  inflateEnd(&stream);
  if (stream.avail_out != 0) throw Error("Out of memory");

  for (Dots y = 0; y < strip.rows; ++y) {
    const Byte* filtered = &pixels[y * (1 + row_bytes)];
    const Byte filter = filtered[0];
    std::memmove(&pixels[y * row_bytes], filtered + 1, row_bytes);
    restore_row(filter, &pixels[y * row_bytes], row_bytes);
  }
  pixels.resize(strip.rows * row_bytes);
  return pixels;
}

Bytes png_file(Dots width, std::vector<PngStrip> strips) {
  Size size{width, 0};
  std::size_t bytes = 0;
  uLong checksum = 1;
  for (const PngStrip& strip : strips) {
    size.height += strip.rows;
    bytes += strip.deflated.size() + kChunkOverhead;
    checksum = adler32_combine(checksum, strip.checksum,
                               static_cast<z_off_t>(strip.rows * (1 + width * kChannels)));
  }
  Bytes ending{0x03, 0x00};  // an empty last block
  append_big_endian(ending, checksum);
  Bytes& first = strips.front().deflated;
  first.insert(first.begin(), std::begin(kZlibHeader), std::end(kZlibHeader));
  append(strips.back().deflated, ending);

  Bytes file = file_start(size);
  file.reserve(file.size() + bytes + sizeof kZlibHeader + ending.size() + kChunkOverhead +
               kSpareCapacity);
  std::size_t returned = 0;
  for (PngStrip& strip : strips) {
    append_chunk(file, "IDAT", std::exchange(strip.deflated, {}));
    if (file.size() - returned < kMostIdleBytes) continue;
    return_freed_memory();
    returned = file.size();
  }
  append_chunk(file, "IEND", {});
  return file;
}

}  // namespace platen
