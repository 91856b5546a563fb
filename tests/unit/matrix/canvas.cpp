#include "matrix/canvas.hpp"

#include <cmath>

namespace platen::test {
namespace {

Bitmap from_rows(int width, const std::vector<std::uint32_t>& rows) {
  Bitmap cells(width, static_cast<Dots>(rows.size()));
  for (int y = 0; y < cells.height(); ++y) {
    for (int x = 0; x < width; ++x) cells.set(x, y, (rows[y] >> (width - 1 - x) & 1) != 0);
  }
  return cells;
}

}  // namespace

Bitmap qr_code() {
  return from_rows(21, {0x1FC87F, 0x105341, 0x17415D, 0x17465D, 0x174D5D, 0x105A41, 0x1FD57F,
                        0x1500,   0x1EC62,  0x1833E6, 0x1ACDB5, 0x153D1F, 0x114789, 0x194B,
                        0x1FDC4E, 0x10562F, 0x175CB3, 0x174047, 0x1749B4, 0x1041B1, 0x1FCF47});
}

Bitmap data_matrix() {
  return from_rows(
      12, {0xAAA, 0xDD7, 0xF0C, 0x9A7, 0x89C, 0xB09, 0xD68, 0x8CD, 0x944, 0x98D, 0xEEA, 0xFFF});
}

Bitmap rectangular_data_matrix() {
  return from_rows(32, {0xAAAAAAAA, 0xA91B834D, 0x96F2B1C8, 0xD105E641, 0x9C10D0D6, 0xCA47A381,
                        0xB878D52C, 0xFFFFFFFF});
}

Bitmap large_data_matrix() {
  return from_rows(
      32, {0xAAAAAAAA, 0xA901C82F, 0x96DEEC00, 0xD12BE9C5, 0x9CAA8BDE, 0xCEC1BC25, 0xBF2CDA9E,
           0x8B75CB2B, 0xB28AE732, 0xF77B9C11, 0x9574D3DE, 0xE2EFB42D, 0xF3429718, 0x9E15F48F,
           0xFA8EEE68, 0xFFFFFFFF, 0xAAAAAAAA, 0xC181B491, 0xDCF285BE, 0xCFC99F81, 0xCF1C80D8,
           0xC5BBF397, 0xD9B4E372, 0xAAF3D83B, 0x9B9EF72C, 0x9D35A399, 0xE3D484D8, 0x989DE82F,
           0xE8548FF0, 0x8CD5EDFD, 0xC4148468, 0xFFFFFFFF});
}

Bitmap turned(const Bitmap& cells, int quarter_turns) {
  if (quarter_turns == 0) return cells;
  Bitmap result(cells.height(), cells.width());
  for (int y = 0; y < cells.height(); ++y) {
    for (int x = 0; x < cells.width(); ++x) result.set(cells.height() - 1 - y, x, cells.get(x, y));
  }
  return turned(result, quarter_turns - 1);
}

Bitmap enlarged(const Bitmap& cells, int times) {
  Bitmap result(cells.width() * times, cells.height() * times);
  for (int y = 0; y < result.height(); ++y) {
    for (int x = 0; x < result.width(); ++x) result.set(x, y, cells.get(x / times, y / times));
  }
  return result;
}

Canvas::Canvas(Size page) : page_(page), rows_(2 * page.height, Bytes(2 * page.width, kWhite)) {}

void Canvas::paint(Byte grey, const std::function<bool(double, double)>& covers) {
  for (int y = 0; y < 2 * page_.height; ++y) {
    for (int x = 0; x < 2 * page_.width; ++x) {
      if (covers((x + 0.5) / 2, (y + 0.5) / 2)) rows_[y][x] = grey;
    }
  }
}

void Canvas::fill(Rect area, Byte grey) {
  paint(grey, [&](double x, double y) {
    return x > area.left && x < area.right() && y > area.top && y < area.bottom();
  });
}

void Canvas::draw(const Bitmap& cells, double left, double top, double cell) {
  paint(kBlack, [&](double x, double y) {
    const auto column = static_cast<int>(std::floor((x - left) / cell));
    const auto row = static_cast<int>(std::floor((y - top) / cell));
    return column >= 0 && column < cells.width() && row >= 0 && row < cells.height() &&
           cells.get(column, row);
  });
}

void Canvas::coarsen(int pixels) {
  const int area = pixels * pixels;
  for (int y = 0; y + pixels <= 2 * page_.height; y += pixels) {
    for (int x = 0; x + pixels <= 2 * page_.width; x += pixels) {
      int sum = 0;
      for (int i = 0; i < area; ++i) sum += rows_[y + i / pixels][x + i % pixels];
      for (int i = 0; i < area; ++i)
        rows_[y + i / pixels][x + i % pixels] = static_cast<Byte>(sum / area);
    }
  }
}

std::vector<symbols::Patch> Canvas::snap(bool more_below) const {
  const Bytes white(2 * page_.width, kWhite);
  std::vector<const Byte*> rows;
  for (std::size_t y = 0; y < rows_.size(); ++y) {
    if (y > 0 && rows_[y] == rows_[y - 1]) {
      rows.push_back(rows.back());
    } else {
      rows.push_back(rows_[y] == white ? white.data() : rows_[y].data());
    }
  }
  return symbols::snap_matrix_symbols({.rows = rows,
                                       .white_row = white.data(),
                                       .width = 2 * page_.width,
                                       .more_below = more_below,
                                       .source_dpi = {406, 406},
                                       .placement = {{0.5, 0}, {0.5, 0}},
                                       .page = page_});
}

}  // namespace platen::test
