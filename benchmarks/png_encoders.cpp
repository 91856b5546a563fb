// Encodes the first page of an RGB raster as a PNG with libpng's defaults and as Platen does.
// Prints the bytes and the CPU milliseconds of each, which leave out reading the raster.

#include <png.h>
#include <unistd.h>

#include <ctime>
#include <iostream>

#include "cups/raster_reader.hpp"
#include "image/colour_image.hpp"

using namespace platen;

namespace {

using Rows = std::vector<Bytes>;

Bytes with_libpng(const Rows& rows, Size size) {
  Bytes file;
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
  png_infop info = png_create_info_struct(png);
  const auto write = [](png_structp writer, png_bytep data, std::size_t length) {
    append(*static_cast<Bytes*>(png_get_io_ptr(writer)), ByteView(data, length));
  };
  png_set_write_fn(png, &file, write, [](png_structp) {});
  png_set_IHDR(png, info, size.width, size.height, 8, PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
               PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  png_write_info(png, info);
  for (const Bytes& row : rows) png_write_row(png, row.data());
  png_write_end(png, nullptr);
  png_destroy_write_struct(&png, &info);
  return file;
}

Bytes with_platen(const Rows& rows, Size size) {
  ColourImage::Builder image(size.width);
  for (const Bytes& row : rows) image.add_row(row);
  return image.finish().png();
}

}  // namespace

int main() {
  const auto source = cups::open_raster(
      [](std::span<Byte> to) { return read_some(STDIN_FILENO, to, "the raster"); });
  if (!source->next_page()) return 1;
  ConvertedRows rgb(*source, Pixels::rgb);
  const Size size = rgb.format().size;
  Rows rows(size.height);
  for (Bytes& row : rows) append(row, rgb.next_row());
  for (const auto encode : {with_libpng, with_platen}) {
    const std::clock_t start = std::clock();
    const std::size_t bytes = encode(rows, size).size();
    std::cout << bytes << ' ' << 1e3 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC
              << '\n';
  }
}
