#include "image/picture.hpp"

#include <png.h>

#include <array>

#include "base/error.hpp"
#include "job/limits.hpp"

namespace platen {
namespace {

constexpr std::array<png_color, 3> kPalette{{{0xFF, 0xFF, 0xFF}, {0, 0, 0}, {0xFF, 0xB0, 0xB0}}};
constexpr int kMarkIndex = 2;

// Each bit of a byte, spread to the low bit of a pair.
constexpr std::array<std::uint16_t, 256> kSpread = [] {
  std::array<std::uint16_t, 256> table{};
  for (int byte = 0; byte < 256; ++byte) {
    for (int bit = 0; bit < 8; ++bit) table[byte] |= ((byte >> bit) & 1) << (2 * bit);
  }
  return table;
}();

void write_rows(png_structp png, ByteView rows, Dots height) {
  const std::size_t stride = rows.size() / height;
  for (Dots y = 0; y < height; ++y) png_write_row(png, &rows[y * stride]);
}

void write_texts(png_structp png, png_infop info, const PngNotes& notes) {
  for (const auto& [key, value] : notes.texts) {
    png_text text{PNG_TEXT_COMPRESSION_NONE, const_cast<char*>(key.c_str()),
                  const_cast<char*>(value.c_str())};
    png_set_text(png, info, &text, 1);
  }
}

Bytes encode(ByteView rows, Size size, bool colour, const PngNotes& notes) {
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
  // An emulator's longest sheet has more rows than libpng's usual limit.
  png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
  png_set_write_fn(png, &file, write, [](png_structp) {});
  png_set_IHDR(png, info, size.width, size.height, colour ? 8 : 2,
               colour ? PNG_COLOR_TYPE_RGB : PNG_COLOR_TYPE_PALETTE, PNG_INTERLACE_NONE,
               PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  if (!colour) png_set_PLTE(png, info, kPalette.data(), kPalette.size());
  png_set_pHYs(png, info, (1000_mm).dots(notes.dpi.x), (1000_mm).dots(notes.dpi.y),
               PNG_RESOLUTION_METER);
  write_texts(png, info, notes);
  png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
  png_set_compression_level(png, 3);
  png_write_info(png, info);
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
  if (std::uint64_t{image.width} * image.height > kMostPicturePixels) {
    png_image_free(&image);
    throw Error("A PNG of ", image.width, " x ", image.height, " dots is too large; the limit is ",
                kMostPicturePixels / 1'000'000, " million");
  }
  image.format = PNG_FORMAT_RGB;
  image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
  Picture picture =
      Picture::white({static_cast<Dots>(image.width), static_cast<Dots>(image.height)});
  const png_color white{0xFF, 0xFF, 0xFF};
  if (png_image_finish_read(&image, &white, picture.rgb.data(), 0, nullptr) == 0) {
    throw Error("Not a valid PNG: ", static_cast<const char*>(image.message));
  }
  return picture;
}

Bytes encode_png(Picture picture, const PngNotes& notes) {
  const Bitmap& marks = notes.bottom_marks;
  const Dots top = picture.size.height - marks.height();
  for (Dots y = std::max(0, top); y < picture.size.height; ++y) {
    for (Dots x = 0; x < marks.width(); ++x) {
      const auto pixel = picture.pixel(x, y);
      if (!marks.get(x, y - top) || (pixel[0] & pixel[1] & pixel[2]) != 0xFF) continue;
      pixel[1] = kPalette[kMarkIndex].green;
      pixel[2] = kPalette[kMarkIndex].blue;
    }
  }
  return encode(picture.rgb, picture.size, true, notes);
}

Bytes encode_png(const Bitmap& bitmap, const PngNotes& notes) {
  const Dots top = bitmap.height() - notes.bottom_marks.height();
  Bytes indices;
  indices.reserve(bitmap.bytes().size() * 2);
  for (Dots y = 0; y < bitmap.height(); ++y) {
    const ByteView row = bitmap.row(y);
    for (std::size_t i = 0; i < row.size(); ++i) {
      const Byte marked = y < top ? 0 : notes.bottom_marks.row(y - top)[i] & ~row[i];
      const int pairs = kSpread[row[i]] + kSpread[marked] * kMarkIndex;
      indices.push_back(high_byte(pairs));
      indices.push_back(low_byte(pairs));
    }
  }
  return encode(indices, bitmap.size(), false, notes);
}

}  // namespace platen
