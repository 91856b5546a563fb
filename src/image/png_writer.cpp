#include "image/png_writer.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>

#include "base/error.hpp"

namespace platen {
namespace {

constexpr Byte kFilterUp = 2;
constexpr int kCompressionLevel = 3;
constexpr std::size_t kChunkBytes = 1 << 16;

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

}  // namespace

PngWriter::PngWriter(Dots width)
    : size_{width, 0},
      stream_(std::make_unique<z_stream>()),
      previous_row_(width * 3),
      filtered_row_(1 + width * 3, kFilterUp),
      chunk_(kChunkBytes),
      file_(file_start(size_)) {
  if (deflateInit(stream_.get(), kCompressionLevel) != Z_OK) throw Error("Out of memory");
  stream_->next_out = chunk_.data();
  stream_->avail_out = kChunkBytes;
}

PngWriter::~PngWriter() { deflateEnd(stream_.get()); }

void PngWriter::add_row(ByteView rgb) {
  std::transform(rgb.begin(), rgb.end(), previous_row_.begin(), filtered_row_.begin() + 1,
                 [](Byte value, Byte above) { return static_cast<Byte>(value - above); });
  previous_row_.assign(rgb.begin(), rgb.end());
  compress(filtered_row_, Z_NO_FLUSH);
  ++size_.height;
}

Bytes PngWriter::finish() {
  compress({}, Z_FINISH);
  append_chunk(file_, "IEND", {});
  const Bytes start = file_start(size_);
  std::copy(start.begin(), start.end(), file_.begin());
  return std::move(file_);
}

void PngWriter::compress(ByteView bytes, int flush) {
  stream_->next_in = bytes.data();
  stream_->avail_in = static_cast<uInt>(bytes.size());
  bool ended = false;
  while (flush == Z_FINISH ? !ended : stream_->avail_in > 0) {
    ended = deflate(stream_.get(), flush) == Z_STREAM_END;
    if (stream_->avail_out > 0 && !ended) continue;
    append_chunk(file_, "IDAT", ByteView(chunk_).first(kChunkBytes - stream_->avail_out));
    stream_->next_out = chunk_.data();
    stream_->avail_out = kChunkBytes;
  }
}

}  // namespace platen
