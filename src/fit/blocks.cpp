#include "fit/blocks.hpp"

#include "image/bitmap.hpp"

namespace platen::fit {
namespace {

// The bounds of each group of cells that are at most `reach` steps from one another.
std::vector<Rect> groups_in(Bitmap cells, Dots reach) {
  const auto take_group = [&](Dots first_x, Dots first_y) {
    Dots left = first_x, right = first_x, bottom = first_y;
    std::vector<std::pair<Dots, Dots>> open{{first_x, first_y}};
    while (!open.empty()) {
      const auto [x, y] = open.back();
      open.pop_back();
      left = std::min(left, x);
      right = std::max(right, x);
      bottom = std::max(bottom, y);
      for (Dots v = std::max(0, y - reach); v <= std::min(cells.height() - 1, y + reach); ++v) {
        for (Dots u = std::max(0, x - reach); u <= std::min(cells.width() - 1, x + reach); ++u) {
          if (!cells.get(u, v)) continue;
          cells.set(u, v, false);
          open.emplace_back(u, v);
        }
      }
    }
    return Rect{left, first_y, right - left + 1, bottom - first_y + 1};
  };
  std::vector<Rect> groups;
  for (Dots y = 0; y < cells.height(); ++y) {
    for (Dots x = 0; x < cells.width(); ++x) {
      if (cells.get(x, y)) groups.push_back(take_group(x, y));
    }
  }
  return groups;
}

Dots cell_pixels(const GreyPage& page, double side) {
  return std::max(1, nearest_dot(side * page.pixels_per_mm));
}

Box box_of_cells(const GreyPage& page, Rect cells, Dots side) {
  return page.box_of(
      {cells.left * side, cells.top * side, cells.width * side, cells.height * side});
}

// How much the grey changes within a square, from left to right and from top to bottom.
std::pair<int, int> changes(const GreyPage& page, Dots left, Dots top, Dots side) {
  int across = 0;
  int down = 0;
  for (Dots y = top; y < top + side; ++y) {
    for (Dots x = left; x < left + side; ++x) {
      across += std::abs(page.darkness(x + 1, y) - page.darkness(x, y));
      down += std::abs(page.darkness(x, y + 1) - page.darkness(x, y));
    }
  }
  return {across, down};
}

}  // namespace

std::vector<Box> find_blocks(const GreyPage& page, double reach) {
  constexpr double cell = 0.5;
  const Dots side = cell_pixels(page, cell);
  Bitmap cells(page.size.width / side + 1, page.size.height / side + 1);
  for (Dots y = 0; y < page.size.height; ++y) {
    for (Dots x = 0; x < page.size.width; ++x) {
      if (page.is_ink(x, y)) cells.set(x / side, y / side);
    }
  }
  std::vector<Box> blocks;
  for (const Rect& group : groups_in(cells, 1 + nearest_dot(reach * page.pixels_per_mm / side))) {
    blocks.push_back(page.ink_bounds(box_of_cells(page, group, side)));
  }
  return blocks;
}

std::vector<Box> find_barcodes(const GreyPage& page) {
  constexpr double tile = 3;
  constexpr Extent smallest{17, 5};
  const Dots side = cell_pixels(page, tile);
  // A tile of bars has more than one black edge in every row, and hardly any along the bars.
  const auto is_barred = [&](int over, int along) { return over > 300 * side && along * 5 < over; };
  Bitmap upright((page.size.width - 1) / side, (page.size.height - 1) / side);
  Bitmap lying = upright;
  for (Dots y = 0; y < upright.height(); ++y) {
    for (Dots x = 0; x < upright.width(); ++x) {
      const auto [across, down] = changes(page, x * side, y * side, side);
      upright.set(x, y, is_barred(across, down));
      lying.set(x, y, is_barred(down, across));
    }
  }

  std::vector<Box> barcodes;
  for (const Turn turn : {Turn::none, Turn::left}) {
    const Bitmap& tiles = turn == Turn::none ? upright : lying;
    for (const Rect& group : groups_in(tiles, 2)) {
      int barred = 0;
      for (Dots y = group.top; y < group.bottom(); ++y) {
        for (Dots x = group.left; x < group.right(); ++x) barred += tiles.get(x, y) ? 1 : 0;
      }
      const Box box = page.ink_bounds(box_of_cells(page, group, side));
      const Extent size = turned(box.size(), turn);
      const bool is_filled = barred * 2 > group.width * group.height;
      if (is_filled && size.width >= smallest.width && size.height >= smallest.height) {
        barcodes.push_back(box);
      }
    }
  }
  return barcodes;
}

double outline_share(const GreyPage& page, const Box& box) {
  constexpr double depth = 1;
  const auto share = [&](const Box& edge) {
    const Rect area = page.pixels_of(edge);
    const bool level = area.width > area.height;
    const Dots length = std::max({area.width, area.height, 1});
    std::vector<bool> inked(length);
    for (Dots y = 0; y < area.height; ++y) {
      for (Dots x = 0; x < area.width; ++x) {
        if (page.is_ink(area.left + x, area.top + y)) inked[level ? x : y] = true;
      }
    }
    return static_cast<double>(std::count(inked.begin(), inked.end(), true)) / length;
  };
  const auto [left, top, right, bottom] = box;
  return std::min({share({left, top, right, top + depth}), share({left, top, left + depth, bottom}),
                   share({left, bottom - depth, right, bottom}),
                   share({right - depth, top, right, bottom})});
}

}  // namespace platen::fit
