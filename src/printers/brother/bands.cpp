#include "printers/brother/bands.hpp"

#include <algorithm>
#include <bit>

#include "printers/brother/commands.hpp"

namespace platen::brother {
namespace {

// ESC $ and the head of ESC * cost 9 bytes, so two blank columns are worth skipping.
constexpr Dots kNarrowestGap = 2;

// One bit for each column of the band: whether it holds a black dot.
Bytes inked_columns(const Bitmap& dots, Dots top) {
  Bytes columns(dots.row_bytes());
  for (Dots y = top; y < std::min(dots.height(), top + kBandHeight); ++y) {
    std::transform(columns.begin(), columns.end(), dots.row(y).begin(), columns.begin(),
                   [](Byte seen, Byte more) { return static_cast<Byte>(seen | more); });
  }
  return columns;
}

void cover_band(ByteView columns, Dots top, Dots grid, std::vector<Rect>& images) {
  for (int index = 0; index < static_cast<int>(columns.size()); ++index) {
    for (Byte bits = columns[index]; bits != 0;) {
      const int begin = std::countl_zero(bits);
      const int end = begin + std::countl_one(static_cast<Byte>(bits << begin));
      bits &= 0xFF >> end;
      const Dots left = (index * 8 + begin) / grid * grid;
      if (images.empty() || images.back().top != top ||
          left - images.back().right() >= kNarrowestGap) {
        images.push_back({left, top, 0, kBandHeight});
      }
      images.back().width = index * 8 + end - images.back().left;
    }
  }
}

}  // namespace

std::vector<Rect> cover_with_images(const Bitmap& dots, Dots grid) {
  std::vector<Rect> images;
  for (Dots y = 0; y < dots.height();) {
    if (is_blank(dots.row(y))) {
      ++y;
      continue;
    }
    const Dots top = y / grid * grid;
    cover_band(inked_columns(dots, top), top, grid, images);
    y = top + kBandHeight;
  }
  if (images.empty()) images.push_back({0, 0, 1, kBandHeight});
  return images;
}

std::vector<Rect> join_images(const std::vector<Rect>& images, int most) {
  const int count = static_cast<int>(images.size());
  std::vector<std::pair<Dots, int>> gaps;  // width, and the image to its right
  for (int i = 1; i < count; ++i) {
    if (images[i].top != images[i - 1].top) continue;
    gaps.emplace_back(images[i].left - images[i - 1].right(), i);
  }
  const int joins = std::clamp(count - most, 0, static_cast<int>(gaps.size()));
  std::nth_element(gaps.begin(), gaps.begin() + joins, gaps.end());
  std::vector<bool> joins_previous(images.size());
  for (int i = 0; i < joins; ++i) joins_previous[gaps[i].second] = true;

  std::vector<Rect> joined;
  for (int i = 0; i < count; ++i) {
    if (joins_previous[i]) {
      joined.back().width = images[i].right() - joined.back().left;
    } else {
      joined.push_back(images[i]);
    }
  }
  return joined;
}

}  // namespace platen::brother
