#include "printers/brother_pj/paper.hpp"

#include <algorithm>

namespace platen::brother_pj {
namespace {

Dots to_legacy(Dots dots, int dpi) { return nearest_dot(1.0 * dots * kLegacyDpi.x / dpi); }

}  // namespace

std::array<Stock, 4> paper_stocks() {
  return {{{"A4", "A4", Form::sheet, 210_mm, 297_mm},
           {"Letter", "US Letter", Form::sheet, 215.9_mm, 279.4_mm},
           {"Legal", "US Legal", Form::sheet, 215.9_mm, 355.6_mm},
           {"210mmRoll", "210 mm roll", Form::roll, 210_mm, 280_mm}}};
}

const PaperWidth& paper_width(const PrintHead& head, const Stock& stock) {
  return stock.width < 213_mm ? head.a4 : head.letter;
}

std::optional<Dots> standard_lines(const PrintHead& head, const Stock& stock) {
  const auto stocks = paper_stocks();
  for (std::size_t i = 0; i < head.standard_lines.size(); ++i) {
    if (stocks[i].keyword == stock.keyword) return head.standard_lines[i];
  }
  return std::nullopt;
}

Rect raster_area(const PrintHead& head, const Stock& stock) {
  const PaperWidth& paper = paper_width(head, stock);
  const Dots legacy_right = head.legacy_left + kLegacyBufferWidth * head.dpi.x / kLegacyDpi.x;
  const Dots width = std::min(paper.raster_width, legacy_right - paper.raster_left);
  const Dots lines =
      standard_lines(head, stock).value_or(stock.length.dots(head.dpi.y) - head.unprinted_length);
  return {paper.raster_left, head.top_margin, width, lines};
}

Rect legacy_area(const PrintHead& head, const Stock& stock) {
  const Rect area = raster_area(head, stock);
  const Dots room = kLegacyBufferWidth - legacy_indent(head, stock);
  return {to_legacy(area.left, head.dpi.x), to_legacy(area.top, head.dpi.y),
          std::min(to_legacy(area.width, head.dpi.x), room), to_legacy(area.height, head.dpi.y)};
}

Dots legacy_indent(const PrintHead& head, const Stock& stock) {
  const PaperWidth& paper = paper_width(head, stock);
  return to_legacy(paper.raster_left, head.dpi.x) - to_legacy(head.legacy_left, head.dpi.x);
}

}  // namespace platen::brother_pj
