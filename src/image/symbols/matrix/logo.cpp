#include "image/symbols/matrix/logo.hpp"

#include <algorithm>
#include <cmath>

#include "image/symbols/matrix/pixels.hpp"

namespace platen::symbols::matrix {
namespace {

constexpr double kMostStrayPixels = 0.6;

// The line of pixels from the middle of a cell to the middle of the next.
struct Link {
  int light;  // the sum of its greys
  bool central;
};

struct Strays {
  int central = 0;
  int outer = 0;
};

bool is_central(std::size_t index, std::size_t count) {
  return 4 * index + 2 > count && 4 * index + 2 < 3 * count;
}

Dots middle_pixel(const Band& band) { return static_cast<Dots>(std::floor(band.middle)); }

// Links that cross the same grid line between the same colours should be alike.
void count_unlike(std::vector<Link>& links, int contrast, Strays& strays) {
  std::sort(links.begin(), links.end(),
            [](Link one, Link other) { return one.light < other.light; });
  for (const Link link : links) {
    if (std::abs(link.light - links[links.size() / 2].light) > kMostStrayPixels * contrast)
      ++(link.central ? strays.central : strays.outer);
  }
}

void count_strays(const Scene& scene, const Grid& grid, const Cells& cells, bool across,
                  Strays& strays) {
  const std::vector<Band>& along = across ? grid.columns : grid.rows;
  const std::vector<Band>& lines = across ? grid.rows : grid.columns;
  const auto point = [&](Dots place, Dots line) {
    return across ? Point{place, line} : Point{line, place};
  };
  const auto colour = [&](std::size_t place, std::size_t line) {
    const Point cell = point(static_cast<Dots>(place), static_cast<Dots>(line));
    return cells.dark.get(cell.x, cell.y) ? 1 : 0;
  };
  std::array<std::vector<Link>, 4> by_colours;
  for (std::size_t i = 1; i < along.size(); ++i) {
    for (std::size_t line = 0; line < lines.size(); ++line) {
      Link link{0, is_central(i, along.size()) && is_central(line, lines.size())};
      for (Dots place = middle_pixel(along[i - 1]); place < middle_pixel(along[i]); ++place)
        link.light += pixel_at(scene, point(place, middle_pixel(lines[line])));
      by_colours[2 * colour(i - 1, line) + colour(i, line)].push_back(link);
    }
    for (std::vector<Link>& links : by_colours) {
      count_unlike(links, cells.paper - cells.ink, strays);
      links.clear();
    }
  }
}

}  // namespace

bool has_logo(const Scene& scene, const Grid& grid, const Cells& cells) {
  Strays strays;
  count_strays(scene, grid, cells, true, strays);
  count_strays(scene, grid, cells, false, strays);
  // A coarse or noisy bitmap has strays all over, and the centre is a quarter of the symbol.
  return strays.central > strays.outer + 1;
}

}  // namespace platen::symbols::matrix
