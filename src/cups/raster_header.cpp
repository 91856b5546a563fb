#include "cups/raster_header.hpp"

#include <algorithm>
#include <cstring>

#include "base/error.hpp"
#include "job/limits.hpp"

namespace platen::cups {
namespace {

// A stream may hold any number there, which it would be undefined to read as the enumeration.
template <typename Enumeration>
unsigned number_in(const Enumeration& field) {
  static_assert(sizeof field == sizeof(unsigned));
  unsigned number = 0;
  std::memcpy(&number, &field, sizeof number);
  return number;
}

Pixels pixels_of(const cups_page_header2_t& header) {
  switch (number_in(header.cupsColorSpace)) {
    case CUPS_CSPACE_W:
    case CUPS_CSPACE_SW:
    case CUPS_CSPACE_K:
      if (header.cupsBitsPerPixel == 1) return Pixels::bilevel;
      if (header.cupsBitsPerPixel == 8) return Pixels::grey;
      break;
    case CUPS_CSPACE_RGB:
    case CUPS_CSPACE_SRGB:
    case CUPS_CSPACE_ADOBERGB:
      if (header.cupsBitsPerPixel == 24 && number_in(header.cupsColorOrder) == CUPS_ORDER_CHUNKED) {
        return Pixels::rgb;
      }
      break;
    default:
      break;
  }
  throw Error("Cannot print a raster in colour space ", number_in(header.cupsColorSpace), " with ",
              header.cupsBitsPerPixel, " bits a pixel; use 1-bit or 8-bit grey, or 24-bit RGB");
}

RowFormat format_of(const cups_page_header2_t& header) {
  const auto within = [](unsigned value, unsigned most) { return value >= 1 && value <= most; };
  if (!within(header.cupsWidth, kMostRasterColumns) ||
      !within(header.cupsHeight, kMostRasterRows) ||
      std::uint64_t{header.cupsWidth} * header.cupsHeight > kMostRasterPixels) {
    throw Error("A raster of ", header.cupsWidth, " x ", header.cupsHeight,
                " pixels is an impossible size; the limit is ", kMostRasterColumns, " x ",
                kMostRasterRows, ", and ", kMostRasterPixels / 1'000'000, " million in all");
  }
  const auto [dpi_x, dpi_y] = header.HWResolution;
  if (!within(dpi_x, kMostRasterDpi) || !within(dpi_y, kMostRasterDpi)) {
    throw Error("The raster has an impossible resolution, ", dpi_x, " x ", dpi_y,
                " dpi; the limit is ", kMostRasterDpi);
  }
  return {{static_cast<Dots>(header.cupsWidth), static_cast<Dots>(header.cupsHeight)},
          {static_cast<int>(dpi_x), static_cast<int>(dpi_y)},
          pixels_of(header)};
}

// Version 2 headers repeat the sizes with fractions, but not every producer fills those in.
double points(float exact, unsigned rounded) {
  return exact > 0 && exact < 1e6F ? static_cast<double>(exact) : rounded;
}

SourcePaper paper_of(const cups_page_header2_t& header, const RowFormat& format) {
  const auto side = [&](int axis, Dots pixels, int dpi) {
    const double given = points(header.cupsPageSize[axis], header.PageSize[axis]);
    const auto drawn = Millimetres::from_dots(pixels, dpi);
    const auto stated = Millimetres::from_points(given);
    return std::pair(given == 0 || drawn.matches(stated) ? drawn : stated, drawn);
  };
  const auto [width, drawn_width] = side(0, format.size.width, format.dpi.x);
  const auto [length, drawn_length] = side(1, format.size.height, format.dpi.y);
  const auto margin = [&](int edge, double room) {
    const double given = points(header.cupsImagingBBox[edge], header.ImagingBoundingBox[edge]);
    return std::min(Millimetres::from_points(given).value, std::max(0.0, room));
  };
  const double spare_length = std::max(0.0, length.value - drawn_length.value);
  return {width,
          length,
          {margin(0, width.value - drawn_width.value)},
          {spare_length - margin(1, spare_length)}};
}

}  // namespace

RasterPage read_header(const cups_page_header2_t& header) {
  const RowFormat format = format_of(header);
  constexpr unsigned most_padding = 64;
  const auto needed = static_cast<unsigned>(format.row_bytes());
  if (header.cupsBytesPerLine < needed || header.cupsBytesPerLine > needed + most_padding) {
    throw Error("The raster is damaged: ", header.cupsBytesPerLine, " bytes a row do not suit ",
                header.cupsWidth, " pixels");
  }
  if (header.NumCopies > kMostCopies) {
    throw Error("Cannot print ", header.NumCopies, " copies; the limit is ", kMostCopies);
  }
  const bool zero_is_white = number_in(header.cupsColorSpace) == CUPS_CSPACE_K;
  return {format, paper_of(header, format), std::max(1, static_cast<int>(header.NumCopies)),
          header.cupsBytesPerLine, zero_is_white != (format.pixels == Pixels::bilevel)};
}

}  // namespace platen::cups
