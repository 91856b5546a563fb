#include "image/png_strips.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <utility>

#include "base/error.hpp"

namespace platen {
namespace {

constexpr int kChannels = 3;
constexpr Byte kFilterSub = 1;
constexpr Byte kFilterUp = 2;
constexpr int kCompressionLevel = 3;
constexpr int kRawDeflate = -15;
constexpr int kMemoryLevel = 8;
constexpr std::size_t kChunkOverhead = 12;

void append_number(Bytes& to, std::size_t number) {
  for (const int shift : {24, 16, 8, 0}) to.push_back(static_cast<Byte>(number >> shift));
}

void append_chunk(Bytes& file, std::string_view type, ByteView data) {
  append_number(file, data.size());
  const std::size_t start = file.size();
  append(file, type);
  append(file, data);
  append_number(file, crc32(0, &file[start], static_cast<uInt>(file.size() - start)));
}

Bytes file_start(Size size) {
  constexpr Byte bits_per_channel = 8;
  constexpr Byte truecolour = 2;
  Bytes header;
  append_number(header, size.width);
  append_number(header, size.height);
  append(header, {bits_per_channel, truecolour, 0, 0, 0});
  Bytes file{0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  append_chunk(file, "IHDR", header);
  return file;
}

void end_deflating(z_stream* stream) {
  deflateEnd(stream);
  delete stream;
}

Byte difference(Byte value, Byte predicted) { return static_cast<Byte>(value - predicted); }

}  // namespace

PngStripWriter::PngStripWriter(Dots width)
    : stream_(new z_stream{}, end_deflating),
      filtered_row_(1 + width * kChannels),
      output_(1 << 16) {
  if (deflateInit2(stream_.get(), kCompressionLevel, Z_DEFLATED, kRawDeflate, kMemoryLevel,
                   Z_DEFAULT_STRATEGY) != Z_OK) {
    throw Error("Out of memory");
  }
}

void PngStripWriter::add_row(ByteView rgb) {
  const auto filtered = filtered_row_.begin() + 1;
  if (strip_.rows == 0) {
    filtered_row_[0] = kFilterSub;
    std::copy_n(rgb.begin(), kChannels, filtered);
    std::transform(rgb.begin() + kChannels, rgb.end(), rgb.begin(), filtered + kChannels,
                   difference);
  } else {
    filtered_row_[0] = kFilterUp;
    std::transform(rgb.begin(), rgb.end(), previous_row_.begin(), filtered, difference);
  }
  previous_row_.assign(rgb.begin(), rgb.end());
  strip_.checksum = adler32_z(strip_.checksum, filtered_row_.data(), filtered_row_.size());
  compress(filtered_row_, Z_NO_FLUSH);
  ++strip_.rows;
}

PngStrip PngStripWriter::take() {
  compress({}, Z_FULL_FLUSH);
  strip_.deflated.shrink_to_fit();
  return std::exchange(strip_, {});
}

void PngStripWriter::compress(ByteView bytes, int flush) {
  stream_->next_in = bytes.data();
  stream_->avail_in = static_cast<uInt>(bytes.size());
  do {
    stream_->next_out = output_.data();
    stream_->avail_out = static_cast<uInt>(output_.size());
    deflate(stream_.get(), flush);
    append(strip_.deflated, ByteView(output_).first(output_.size() - stream_->avail_out));
  } while (stream_->avail_out == 0);
}

Bytes strip_pixels(const PngStrip& strip, Dots width) {
  const std::size_t row_bytes = static_cast<std::size_t>(width) * kChannels;
  Bytes filtered(strip.rows * (1 + row_bytes));
  z_stream stream{.next_in = strip.deflated.data(),
                  .avail_in = static_cast<uInt>(strip.deflated.size()),
                  .next_out = filtered.data(),
                  .avail_out = static_cast<uInt>(filtered.size())};
  if (inflateInit2(&stream, kRawDeflate) == Z_OK) inflate(&stream, Z_SYNC_FLUSH);
  inflateEnd(&stream);
  if (stream.avail_out != 0) throw Error("Out of memory");

  Bytes pixels(strip.rows * row_bytes);
  for (std::size_t i = 0; i < row_bytes; ++i) {
    pixels[i] = static_cast<Byte>(filtered[1 + i] + (i < kChannels ? 0 : pixels[i - kChannels]));
  }
  for (Dots y = 1; y < strip.rows; ++y) {
    const Byte* above = &pixels[(y - 1) * row_bytes];
    std::transform(above, above + row_bytes, &filtered[y * (1 + row_bytes) + 1],
                   &pixels[y * row_bytes], std::plus<Byte>());
  }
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
                               static_cast<z_off_t>(strip.rows) * (1 + width * kChannels));
  }
  const Bytes zlib_header{0x78, 0x5E};
  Bytes ending{0x03, 0x00};  // an empty last block
  append_number(ending, checksum);
  strips.front().deflated.insert(strips.front().deflated.begin(), zlib_header.begin(),
                                 zlib_header.end());
  append(strips.back().deflated, ending);

  Bytes file = file_start(size);
  file.reserve(file.size() + bytes + zlib_header.size() + ending.size() + kChunkOverhead);
  for (PngStrip& strip : strips) append_chunk(file, "IDAT", std::exchange(strip.deflated, {}));
  append_chunk(file, "IEND", {});
  return file;
}

}  // namespace platen
