#include "image/picture.hpp"

#include <png.h>

#include "base/error.hpp"

namespace platen {
namespace {

// Above the largest ColorWorks page, 5006 x 14400.
constexpr std::uint64_t kMostPixels = 80'000'000;

void write_rows(png_structp png, ByteView rows, Dots height) {
  const std::size_t stride = rows.size() / height;
  for (Dots y = 0; y < height; ++y) png_write_row(png, &rows[y * stride]);
}

Bytes encode(ByteView rows, Size size, bool colour, Resolution dpi) {
  Bytes file;
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
  png_infop info = png_create_info_struct(png);
  if (setjmp(png_jmpbuf(png)) != 0) {
    png_destroy_write_struct(&png, &info);
    throw Error("Cannot make a PNG of ", size.width, " x ", size.height, " dots");
  }
  const auto write = [](png_structp writer, png_bytep data, std::size_t length) {
    append(*static_cast<Bytes*>(png_get_io_ptr(writer)), ByteView(data, length));
  };
  png_set_write_fn(png, &file, write, [](png_structp) {});
  png_set_IHDR(png, info, size.width, size.height, colour ? 8 : 1,
               colour ? PNG_COLOR_TYPE_RGB : PNG_COLOR_TYPE_GRAY, PNG_INTERLACE_NONE,
               PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  png_set_pHYs(png, info, (1000_mm).dots(dpi.x), (1000_mm).dots(dpi.y), PNG_RESOLUTION_METER);
  png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
  png_set_compression_level(png, 3);
  png_write_info(png, info);
  if (!colour) png_set_invert_mono(png);
  write_rows(png, rows, size.height);
  png_write_end(png, nullptr);
  png_destroy_write_struct(&png, &info);
  return file;
}

}  // namespace

Picture Picture::white(Size size) {
  return {size, Bytes(static_cast<std::size_t>(size.width) * size.height * 3, 0xFF)};
}

Picture decode_png(ByteView png) {
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  if (png_image_begin_read_from_memory(&image, png.data(), png.size()) == 0) {
    throw Error("Not a valid PNG: ", static_cast<const char*>(image.message));
  }
  if (std::uint64_t{image.width} * image.height > kMostPixels) {
    png_image_free(&image);
    throw Error("A PNG of ", image.width, " x ", image.height, " dots is too large");
  }
  image.format = PNG_FORMAT_RGB;
  Picture picture =
      Picture::white({static_cast<Dots>(image.width), static_cast<Dots>(image.height)});
  const png_color white{0xFF, 0xFF, 0xFF};
  if (png_image_finish_read(&image, &white, picture.rgb.data(), 0, nullptr) == 0) {
    throw Error("Not a valid PNG: ", static_cast<const char*>(image.message));
  }
  return picture;
}

Bytes encode_png(const Picture& picture, Resolution dpi) {
  return encode(picture.rgb, picture.size, true, dpi);
}

Bytes encode_png(const Bitmap& bitmap, Resolution dpi) {
  return encode(bitmap.bytes(), bitmap.size(), false, dpi);
}

}  // namespace platen
