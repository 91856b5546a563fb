#include "image/symbols/matrix/redraw.hpp"

#include <algorithm>
#include <cmath>

#include "image/symbols/matrix/pixels.hpp"

namespace platen::symbols::matrix {
namespace {

// Anything this much darker than the symbol's paper is a neighbour.
constexpr int kFaintestInk = 40;

// The blank beside one end of the symbol, in dots.
struct Room {
  double dots = 0;
  bool ends_at_ink = false;

  // Ink may be another barcode, which has the same claim to the gap.
  double spare(int quiet) const { return std::max(0.0, dots - quiet) / (ends_at_ink ? 2 : 1); }
};

// The symbol along one axis, in dots.
struct Extent {
  double start = 0;
  double end = 0;
  double fringe = 0;  // of blur beyond either end
  int cells = 0;
  Dots page = 0;
  Room before;
  Room after;

  double cell() const { return (end - start) / cells; }
};

Rect widened(const Rect& area, Dots by) {
  return {area.left - by, area.top - by, area.width + 2 * by, area.height + 2 * by};
}

// Pushes the sides of `area` out in turn, each until it meets ink or has gone `reach` pixels.
Rect blank_around(const Scene& scene, Rect area, Dots reach, int limit) {
  std::array<bool, 4> open{true, true, true, true};
  const auto push = [&](bool& side, const Rect& strip) {
    side = side && !has_ink(scene, strip, limit);
    if (!side) return;
    const Point corner{std::min(area.left, strip.left), std::min(area.top, strip.top)};
    area = {corner.x, corner.y, std::max(area.right(), strip.right()) - corner.x,
            std::max(area.bottom(), strip.bottom()) - corner.y};
  };
  for (Dots i = 0; i < reach; ++i) {
    push(open[0], {area.left - 1, area.top, 1, area.height});
    push(open[1], {area.right(), area.top, 1, area.height});
    push(open[2], {area.left, area.top - 1, area.width, 1});
    push(open[3], {area.left, area.bottom(), area.width, 1});
  }
  return area;
}

struct Span {
  Dots start;
  Dots end;
};

Extent extent_of(Span symbol, Span blank, Dots fringe, Dots reach, AxisMap map, Dots page,
                 int cells) {
  Extent extent{map.offset + symbol.start * map.scale, map.offset + symbol.end * map.scale,
                fringe * map.scale, cells, page};
  const auto room = [&](Dots pixels, double to_edge) {
    const double dots = pixels * map.scale;
    return Room{std::min(dots, to_edge), pixels < fringe + reach && dots < to_edge};
  };
  extent.before = room(symbol.start - blank.start, extent.start);
  extent.after = room(blank.end - symbol.end, page - extent.end);
  return extent;
}

// Where the symbol starts with cells of `cell` dots: as near to centred as the quiet zone allows.
std::optional<Dots> place(const Extent& extent, int cell, int quiet_cells) {
  const Dots length = cell * extent.cells;
  const int quiet = quiet_cells * cell;
  const Dots first = std::max(0, nearest_dot(extent.start - extent.before.spare(quiet) - 0.25));
  const Dots last =
      std::min(extent.page, nearest_dot(extent.end + extent.after.spare(quiet) + 0.25)) - length;
  if (first > last) return {};
  return std::clamp(nearest_dot((extent.start + extent.end - length) / 2), first, last);
}

struct Choice {
  int cell;
  int quiet_cells;
};

// Best first. Cells of one dot scan badly, so only a symbol that has them keeps them.
std::vector<Choice> choices_for(double cell, const Candidate& candidate) {
  if (cell < 0.95) return {};
  if (cell < 1.1) return {{1, candidate.quiet_cells}};
  const int smaller = static_cast<int>(cell);
  std::vector<Choice> choices;
  // Two dots are few enough to be worth avoiding.
  if (smaller < 2 || cell - smaller >= (smaller == 2 ? 0.25 : 0.5))
    choices.push_back({smaller + 1, candidate.quiet_cells});
  if (smaller < 2 || cell - smaller > 0.9) {
    for (int quiet = candidate.quiet_cells - 1; quiet >= 1; --quiet)
      choices.push_back({smaller + 1, quiet});
  }
  if (smaller >= 2) choices.push_back({smaller, candidate.quiet_cells});
  return choices;
}

// The dots that the old symbol touched or the new one covers.
Span covered(const Extent& extent, Dots start, int cell) {
  const auto first = static_cast<Dots>(std::floor(extent.start - extent.fringe));
  const auto end = static_cast<Dots>(std::ceil(extent.end + extent.fringe));
  return {std::clamp(first, 0, start), std::clamp(end, start + cell * extent.cells, extent.page)};
}

Patch draw(const Bitmap& cells, Size cell, Point corner, Span across, Span down) {
  Patch patch{across.start, down.start, Bitmap(across.end - across.start, down.end - down.start)};
  for (int row = 0; row < cells.height(); ++row) {
    const Dots y = corner.y - patch.top + row * cell.height;
    for (Dots x = 0; x < cells.width() * cell.width; ++x)
      patch.dots.set(corner.x - patch.left + x, y, cells.get(x / cell.width, row));
    const ByteView drawn = patch.dots.row(y);
    for (Dots copy = 1; copy < cell.height; ++copy)
      std::copy(drawn.begin(), drawn.end(), patch.dots.row(y + copy).begin());
  }
  return patch;
}

// The patch must not share a dot with a neighbour, and the page must hold all of the symbol.
bool stands_clear(const Extent& extent) {
  const auto is_clear = [&](const Room& room) {
    return room.dots >= (room.ends_at_ink ? extent.fringe + 0.99 : -0.5);
  };
  return is_clear(extent.before) && is_clear(extent.after);
}

}  // namespace

std::optional<Patch> redraw(const Scene& scene, const Candidate& candidate, const Cells& cells) {
  const Rect& box = candidate.box;
  const Size count = candidate.cells;
  const auto& [x_map, y_map] = scene.placement;
  const double dot = 1 / std::min(x_map.scale, y_map.scale);
  const double cell = static_cast<double>(box.width) / count.width;
  const int limit = cells.paper - kFaintestInk;

  // A resampled bitmap has a grey fringe, which is part of the symbol.
  Dots fringe = 0;
  const auto is_framed_by_blank = [&](const Rect& area) {
    return blank_around(scene, area, 1, limit) == widened(area, 1);
  };
  while (!is_framed_by_blank(widened(box, fringe))) {
    if (++fringe > std::min(0.9 * cell, 2.5 * dot)) return {};
  }

  // Far enough for the whole of the growth to go to one side.
  const Dots reach =
      nearest_dot(std::max(count.width, count.height) * dot + candidate.quiet_cells * (cell + dot));
  const Rect blank = blank_around(scene, widened(box, fringe), reach, limit);
  if ((scene.more_above && blank.top < 0) ||
      (scene.more_below && blank.bottom() > height_of(scene)))
    return {};
  const Extent across = extent_of({box.left, box.right()}, {blank.left, blank.right()}, fringe,
                                  reach, x_map, scene.page.width, count.width);
  const Extent down = extent_of({scene.top + box.top, scene.top + box.bottom()},
                                {scene.top + blank.top, scene.top + blank.bottom()}, fringe, reach,
                                y_map, scene.page.height, count.height);
  if (!stands_clear(across) || !stands_clear(down)) return {};

  // Cells stay square unless the dots, or the symbol as drawn, are far from it.
  const double aspect = down.cell() / across.cell();
  const bool square = aspect > 0.85 && aspect < 1.18;
  const double mean_cell =
      (across.end - across.start + down.end - down.start) / (count.width + count.height);
  for (const Choice choice : choices_for(square ? mean_cell : across.cell(), candidate)) {
    const Size size{choice.cell, square ? choice.cell : nearest_dot(choice.cell * aspect)};
    if (size.height < std::min(2, size.width)) continue;
    const auto left = place(across, size.width, choice.quiet_cells);
    const auto top = place(down, size.height, choice.quiet_cells);
    if (!left || !top) continue;
    return draw(cells.dark, size, {*left, *top}, covered(across, *left, size.width),
                covered(down, *top, size.height));
  }
  return {};
}

}  // namespace platen::symbols::matrix
