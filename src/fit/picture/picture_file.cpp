#include "fit/picture/picture_file.hpp"

#include <array>
#include <csetjmp>
#include <cstdio>

// It needs <cstdio> first.
#include <jpeglib.h>

#include "base/error.hpp"
#include "image/png_strips.hpp"
#include "job/limits.hpp"

namespace platen::fit {
namespace {

constexpr std::string_view kPngSignature = "\x89PNG\r\n\x1A\n";
constexpr std::size_t kPngHeaderEnd = 33;
constexpr std::size_t kChunkOverhead = 12;

bool is_too_large(std::uint64_t width, std::uint64_t height) {
  return width * height > kMostPicturePixels;
}

void check_size(std::uint64_t width, std::uint64_t height) {
  if (!is_too_large(width, height)) return;
  throw PastLimit("The picture has ", width, " x ", height, " pixels; the limit is ",
                  kMostPicturePixels / 1'000'000, " million", kUnfittedHint);
}

bool is_png(ByteView file) {
  return file.size() > kPngHeaderEnd && as_text(file).starts_with(kPngSignature);
}

std::uint32_t number_at(ByteView bytes, std::size_t at) {
  std::uint32_t number = 0;
  for (const Byte byte : bytes.subspan(at, 4)) number = number << 8 | byte;
  return number;
}

// The whole pHYs chunk, or nothing.
ByteView resolution_chunk(ByteView png) {
  constexpr std::size_t size = kChunkOverhead + 9;
  for (std::size_t at = kPngHeaderEnd; at + size <= png.size();
       at += kChunkOverhead + number_at(png, at)) {
    if (as_text(png.subspan(at + 4, 4)) == "pHYs") return png.subspan(at, size);
  }
  return {};
}

PictureFile read_png(ByteView png) {
  constexpr std::size_t width_at = 16;
  check_size(number_at(png, width_at), number_at(png, width_at + 4));
  PictureFile file{decode_png(png)};
  const ByteView chunk = resolution_chunk(png);
  constexpr Byte per_metre = 1;
  if (!chunk.empty() && chunk[16] == per_metre && number_at(chunk, 8) == number_at(chunk, 12)) {
    file.dpi = number_at(chunk, 8) * kMillimetresPerInch / 1000;
  }
  return file;
}

// libjpeg leaves by longjmp, so whatever needs destroying belongs to the caller.
bool decode_jpeg(ByteView jpeg, jpeg_decompress_struct& reader, PictureFile& file) {
  std::jmp_buf escape;
  reader.client_data = &escape;
  reader.err->output_message = [](j_common_ptr) {};
  reader.err->error_exit = [](j_common_ptr failed) {
    std::longjmp(*static_cast<std::jmp_buf*>(failed->client_data), 1);
  };
  if (setjmp(escape) != 0) return false;
  jpeg_create_decompress(&reader);
  jpeg_mem_src(&reader, jpeg.data(), jpeg.size());
  jpeg_read_header(&reader, TRUE);
  if (is_too_large(reader.image_width, reader.image_height)) return false;
  reader.out_color_space = JCS_RGB;
  jpeg_start_decompress(&reader);
  file.picture = Picture::white(
      {static_cast<Dots>(reader.output_width), static_cast<Dots>(reader.output_height)});
  while (reader.output_scanline < reader.output_height) {
    Byte* row = file.picture.pixel(0, static_cast<Dots>(reader.output_scanline)).data();
    jpeg_read_scanlines(&reader, &row, 1);
  }
  return reader.err->num_warnings == 0;
}

PictureFile read_jpeg(ByteView jpeg) {
  jpeg_error_mgr errors{};
  jpeg_decompress_struct reader{};
  reader.err = jpeg_std_error(&errors);
  PictureFile file;
  const bool is_whole = decode_jpeg(jpeg, reader, file);
  constexpr int per_inch = 1;
  constexpr int per_centimetre = 2;
  if (reader.X_density == reader.Y_density) {
    if (reader.density_unit == per_inch) file.dpi = reader.X_density;
    if (reader.density_unit == per_centimetre) file.dpi = reader.X_density * 2.54;
  }
  jpeg_destroy_decompress(&reader);
  check_size(reader.image_width, reader.image_height);
  if (!is_whole) throw Error("it is damaged, too large, or neither grey nor RGB");
  return file;
}

}  // namespace

PictureFile read_picture(ByteView file) { return is_png(file) ? read_png(file) : read_jpeg(file); }

std::optional<Bytes> without_grey_alpha(ByteView file) {
  constexpr std::size_t colour_type = 25;
  constexpr Byte grey_with_alpha = 4;
  if (!is_png(file) || file[colour_type] != grey_with_alpha) return std::nullopt;
  const Picture picture = decode_png(file);
  const std::size_t row_bytes = static_cast<std::size_t>(picture.size.width) * 3;
  PngStripWriter writer(picture.size.width);
  for (Dots y = 0; y < picture.size.height; ++y) {
    writer.add_row(ByteView(picture.rgb).subspan(y * row_bytes, row_bytes));
  }
  Bytes png = png_file(picture.size.width, {writer.take()});
  const ByteView resolution = resolution_chunk(file);
  png.insert(png.begin() + kPngHeaderEnd, resolution.begin(), resolution.end());
  return png;
}

}  // namespace platen::fit
