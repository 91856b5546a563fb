#include "image/symbols/linear/fitting.hpp"

#include <algorithm>
#include <cmath>

namespace platen::symbols::linear {
namespace {

// In modules. The standards ask for ten, and for seven beside EAN's right guard.
constexpr int kQuietZone = 10;
constexpr int kTightQuietZone = 7;

struct Choice {
  Dots module;
  int quiet_zone;
  bool may_leave_quiet_zone = false;  // for the blank paper beyond it
};

// The best first. One dot a module scans badly, so more is risked to reach two, and a symbol that
// is well over one is better left as it is.
std::vector<Choice> choices(double module) {
  if (module < 1.25) return {{1, kQuietZone}};
  if (module < 2) return {{2, kQuietZone, true}, {2, kTightQuietZone, true}};
  const Dots nearest = nearest_dot(module);
  if (nearest == 2) return {{2, kQuietZone}};
  return {{nearest, kQuietZone}, {nearest - 1, kQuietZone}};
}

// A dot that the symbol shares with a neighbour is left to the halftoner.
Span patch_lines(const View& view, const Outline& outline, int blank) {
  const Axis& axis = view.lines();
  Span dots = axis.dots_touching(outline.lines);
  const Span pixels = axis.pixels_touching(dots);
  if (!view.is_blank(outline.places, {pixels.begin, outline.lines.begin}, blank)) ++dots.begin;
  if (!view.is_blank(outline.places, {outline.lines.end, pixels.end}, blank)) --dots.end;
  return {std::max(0, dots.begin), std::min(axis.dots, dots.end)};
}

// The dots on `lines` that hold nothing but the symbol, looking `reach` dots to either side.
Span find_room(const View& view, const Outline& outline, Span lines, int blank, double reach) {
  const Axis& axis = view.places();
  const Span pixel_lines = view.lines().pixels_touching(lines);
  const auto run = [&](int from, int direction, bool open, int to_scene_end) {
    const int wanted = static_cast<int>(std::min<double>(reach, axis.dots) / axis.scale) + 1;
    return blank_run(view, from, direction, open ? std::min(wanted, to_scene_end) : wanted,
                     pixel_lines, blank);
  };
  const auto [begin, end] = outline.places;
  const double first = axis.to_dots(begin - run(begin, -1, axis.open_before, begin));
  const double last = axis.to_dots(end + run(end, 1, axis.open_after, axis.pixels - end));
  return {std::max(0, static_cast<Dots>(std::ceil(first))),
          std::min(axis.dots, static_cast<Dots>(std::floor(last)))};
}

Span without_patches(const View& view, Span room, Span lines, double middle,
                     std::span<const Patch> patches) {
  for (const Patch& patch : patches) {
    const Rect area = patch.area();
    Span places{area.left, area.right()};
    Span its_lines{area.top, area.bottom()};
    if (view.turned()) std::swap(places, its_lines);
    if (!its_lines.overlaps(lines)) continue;
    if (places.begin < middle) room.begin = std::max(room.begin, places.end);
    if (places.end > middle) room.end = std::min(room.end, places.begin);
  }
  return room;
}

// Whether a bearer bar runs along the symbol and ends before `dots` do.
bool outgrows_bearer(const View& view, const Sighting& sighting, const Outline& outline,
                     Span dots) {
  const Edges& edges = sighting.edges;
  const Span pixels = view.places().pixels_touching({dots.begin + 1, dots.end - 1});
  const auto is_outgrown = [&](int line) {
    const auto is_dark = [&](double place) { return view.at(static_cast<int>(place), line) < 128; };
    return std::all_of(edges.begin() + 1, edges.end() - 1, is_dark) &&
           !(is_dark(pixels.begin) && is_dark(pixels.end - 1));
  };
  return is_outgrown(outline.lines.begin - 2) || is_outgrown(outline.lines.end + 1);
}

std::vector<Dots> edges_from_zero(const Pattern& pattern, Dots module) {
  std::vector<Dots> edges{0};
  for (const double width : pattern.widths)
    edges.push_back(edges.back() + nearest_dot(width * module));
  return edges;
}

}  // namespace

Fitting fit_symbol(const View& view, const Sighting& sighting, const Outline& outline,
                   std::span<const Patch> earlier) {
  const Axis& axis = view.places();
  const double start = axis.to_dots(sighting.edges.front());
  const double end = axis.to_dots(sighting.edges.back());
  const double middle = (start + end) / 2;
  const double module = sighting.pattern.module * axis.scale;
  const Span old = axis.dots_touching(outline.places);
  const Span lines = patch_lines(view, outline, sighting.blank);
  const double reach = (end - start) / std::max(1.0, module) + 2 * kQuietZone * (module + 1);
  const Span room = without_patches(view, find_room(view, outline, lines, sighting.blank, reach),
                                    lines, middle, earlier);
  Fitting fitting{{std::max(old.begin, room.begin), std::min(old.end, room.end)}, lines, {}};
  if (room.begin > start + 1 || room.end < end - 1) return fitting;

  for (const Choice& choice : choices(module)) {
    std::vector<Dots> edges = edges_from_zero(sighting.pattern, choice.module);
    const Dots length = edges.back();
    const double growth = outline.caption ? length / (end - start) : 0;
    const Dots before = nearest_dot((start - old.begin) * growth);
    const Dots after = nearest_dot((old.end - end) * growth);

    // A quiet zone that was short already may stay so, but gets no shorter.
    const Dots quiet = choice.quiet_zone * choice.module;
    const Dots first = std::max(room.begin + before,
                                std::min(room.begin + quiet, static_cast<Dots>(std::floor(start))));
    const Dots last =
        std::min(room.end - after, std::max(room.end - quiet, static_cast<Dots>(std::ceil(end))));
    if (last - first < length) continue;
    const Dots left = std::clamp(nearest_dot(middle - length / 2.0), first, last - length);
    const double outwards = std::max(start - left, left + length - end);
    if (!choice.may_leave_quiet_zone &&
        (outwards > kQuietZone * module ||
         (outwards > 1 && outgrows_bearer(view, sighting, outline, {left, left + length}))))
      continue;
    for (Dots& edge : edges) edge += left;
    fitting.places = {std::min(fitting.places.begin, left - before),
                      std::max(fitting.places.end, left + length + after)};
    fitting.edges = std::move(edges);
    break;
  }
  return fitting;
}

}  // namespace platen::symbols::linear
