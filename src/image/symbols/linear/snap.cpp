#include <algorithm>

#include "image/symbols/linear/drawing.hpp"

namespace platen::symbols {
namespace linear {
namespace {

constexpr double kLineSpacingMm = 1.5;
// With fewer dots a module than this, nothing could be drawn that scans.
constexpr double kSmallestModule = 0.9;
// A grey this much darker than a symbol's spaces is ink.
constexpr int kPaperTolerance = 24;

// Reads every few lines of a view, and redraws the symbols that they cross.
class Search {
 public:
  Search(const View& view, std::vector<Patch>& patches)
      : view_(view),
        patches_(patches),
        spacing_(std::max(2, nearest_dot(kLineSpacingMm * view.lines().pixels_per_mm))) {}

  void run() {
    Bytes buffer;
    std::vector<int> crossings;
    for (int line = spacing_ / 2; line < view_.lines().pixels; line += spacing_) {
      std::erase_if(seen_, [line](const Seen& seen) { return seen.last_line < line; });
      const ByteView greys = view_.read({0, view_.places().pixels}, line, buffer);
      find_crossings(greys, crossings);
      for (const std::span<const int> group : find_bar_groups(crossings))
        examine(line, greys, group);
    }
  }

 private:
  struct Seen {
    Span places;
    int last_line;
  };

  void examine(int line, ByteView greys, std::span<const int> group) {
    const auto is_here = [&](const Seen& seen) {
      return seen.places.overlaps({group.front(), group.back()});
    };
    if (std::any_of(seen_.begin(), seen_.end(), is_here)) return;
    auto measured = measure_edges(greys, group);
    if (!measured) return;
    auto pattern = read_pattern(measured->edges);
    if (!pattern || pattern->module * view_.places().scale < kSmallestModule) return;

    const Sighting sighting{line, std::move(measured->edges), std::move(*pattern),
                            measured->paper - kPaperTolerance};
    const Span alike = follow_bars(view_, sighting, 4 * spacing_);
    seen_.push_back({sighting.places(), alike.end - 1});
    const auto outline = trace_outline(view_, sighting, alike);
    if (!outline || next_scene_shows_more(*outline)) return;
    const Fitting fitting = fit_symbol(view_, sighting, *outline, patches_);
    if (fitting.places.size() > 0 && fitting.lines.size() > 0)
      patches_.push_back(draw_symbol(view_, sighting, *outline, fitting));
  }

  // The next scene starts half way down this one.
  bool next_scene_shows_more(const Outline& outline) const {
    const Axis& rows = view_.turned() ? view_.places() : view_.lines();
    const Span taken = view_.turned() ? outline.places : outline.lines;
    return rows.open_after && taken.begin - rows.pixels / 2 > rows.pixels - taken.end;
  }

  const View& view_;
  std::vector<Patch>& patches_;
  int spacing_;
  std::vector<Seen> seen_;  // the symbols that the present line may still cross
};

}  // namespace
}  // namespace linear

std::vector<Patch> snap_linear_symbols(const Scene& scene) {
  std::vector<Patch> patches;
  for (const bool turned : {false, true}) {
    const linear::View view(scene, turned);
    linear::Search(view, patches).run();
  }
  return patches;
}

}  // namespace platen::symbols
