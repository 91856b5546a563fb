#include "image/symbols/linear/view.hpp"

#include <algorithm>
#include <cmath>

namespace platen::symbols::linear {
namespace {

Span outwards(double begin, double end) {
  constexpr double kRoundingError = 1e-6;
  return {static_cast<int>(std::floor(begin + kRoundingError)),
          static_cast<int>(std::ceil(end - kRoundingError))};
}

}  // namespace

Span Axis::dots_touching(Span span) const {
  return outwards(to_dots(span.begin), to_dots(span.end));
}

Span Axis::pixels_touching(Span span) const {
  return outwards(to_pixels(span.begin), to_pixels(span.end));
}

View::View(const Scene& scene, bool turned)
    : scene_(scene),
      turned_(turned),
      x_{.pixels = scene.width,
         .dots = scene.page.width,
         .scale = scene.placement.x.scale,
         .offset = static_cast<double>(scene.placement.x.offset),
         .pixels_per_mm = scene.source_dpi.x / kMillimetresPerInch},
      y_{.pixels = static_cast<int>(scene.rows.size()),
         .dots = scene.page.height,
         .scale = scene.placement.y.scale,
         .offset = scene.placement.y.offset + scene.top * scene.placement.y.scale,
         .pixels_per_mm = scene.source_dpi.y / kMillimetresPerInch,
         .open_before = scene.more_above,
         .open_after = scene.more_below} {}

ByteView View::read(Span places, int line, Bytes& buffer) const {
  if (!turned_) return {scene_.rows[line] + places.begin, static_cast<std::size_t>(places.size())};
  buffer.resize(places.size());
  const auto rows = scene_.rows.subspan(places.begin, places.size());
  std::transform(rows.begin(), rows.end(), buffer.begin(),
                 [line](const Byte* row) { return row[line]; });
  return buffer;
}

bool View::is_blank(Span places, Span lines, int level) const {
  const Rect area = to_page(places, lines);
  const int left = std::max(0, area.left);
  const int right = std::min(x_.pixels, area.right());
  const Byte* checked = scene_.white_row;
  for (int y = std::max(0, area.top); y < std::min(y_.pixels, area.bottom()); ++y) {
    if (scene_.rows[y] == checked) continue;
    checked = scene_.rows[y];
    Byte darkest = kWhite;
    for (int x = left; x < right; ++x) darkest = std::min(darkest, checked[x]);
    if (darkest < level) return false;
  }
  return true;
}

Rect View::to_page(Span places, Span lines) const {
  if (turned_) std::swap(places, lines);
  return {places.begin, lines.begin, places.size(), lines.size()};
}

}  // namespace platen::symbols::linear
