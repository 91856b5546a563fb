#include "image/symbols/linear/outline.hpp"

#include <algorithm>
#include <cmath>

namespace platen::symbols::linear {
namespace {

constexpr int kAlikeTolerance = 80;  // of grey; JPEG noise stays under it
constexpr double kWidestBlurMm = 0.4;
// In modules:
constexpr double kLowestSymbol = 4;
constexpr double kShortestGuard = 1.5;
constexpr double kDeepestCaption = 16;
constexpr double kCaptionOverhang = 12;

int pixels(double length) { return static_cast<int>(std::ceil(length)); }

bool are_alike(ByteView one, ByteView other) {
  Byte most = 0;
  for (std::size_t index = 0; index < one.size(); ++index) {
    const Byte difference = std::max(one[index], other[index]) - std::min(one[index], other[index]);
    most = std::max(most, difference);
  }
  return most <= kAlikeTolerance;
}

// Walks away from one end of a symbol's bars. Step 0 is the first line that is unlike the rest.
class EndTracer {
 public:
  EndTracer(const View& view, const Sighting& sighting, int boundary, int direction)
      : view_(view),
        sighting_(sighting),
        boundary_(boundary),
        direction_(direction),
        bar_count_(static_cast<int>(sighting.edges.size()) / 2),
        module_(sighting.pattern.module * view.lines().pixels_per_mm /
                view.places().pixels_per_mm) {
    const int widest_blur = pixels(kWidestBlurMm * view.lines().pixels_per_mm);
    while (blur_ < widest_blur && most_bars_show(blur_, sighting.blank)) ++blur_;
    while (dark_ < blur_ && most_bars_show(dark_, 128)) ++dark_;
  }

  Span dark_lines() const { return first_steps(dark_); }
  Span blurred_lines() const { return first_steps(blur_); }

  // As where something lies across the symbol, or it is askew.
  bool bars_go_on() const { return most_bars_show(blur_, 128); }

  bool has_guards() const {
    return sighting_.pattern.has_guards && guard_steps(0) > 0 && guard_steps(bar_count_ - 1) > 0;
  }

  std::optional<Caption> caption(Span bars) const {
    Caption caption;
    int depth = 0;
    for (int bar = 0; bar < bar_count_; ++bar) {
      const int steps = guard_steps(bar);
      caption.bar_lines.push_back(first_steps(steps));
      depth = std::max(depth, steps);
    }
    const Span inner = sighting_.places();
    const int overhang = pixels(kCaptionOverhang * sighting_.pattern.module);
    const auto run = [&](int from, int direction, int reach, Span lines) {
      return blank_run(view_, from, direction, reach, lines, sighting_.blank);
    };
    const Span outer{inner.begin - run(inner.begin, -1, overhang, bars),
                     inner.end + run(inner.end, 1, overhang, bars)};
    while (!view_.is_blank(outer, {line(depth), line(depth) + 1}, sighting_.blank)) {
      if (++depth > kDeepestCaption * module_) return std::nullopt;
    }
    caption.lines = {std::min(line(blur_), line(depth)), std::max(line(blur_), line(depth)) + 1};
    caption.places = {outer.begin + run(outer.begin, 1, inner.begin - outer.begin, caption.lines),
                      outer.end - run(outer.end, -1, outer.end - inner.end, caption.lines)};
    const bool stands_free = run(caption.places.begin, -1, 1, caption.lines) == 1 &&
                             run(caption.places.end, 1, 1, caption.lines) == 1;
    return stands_free ? std::optional(caption) : std::nullopt;
  }

 private:
  int line(int step) const { return direction_ > 0 ? boundary_ + step : boundary_ - 1 - step; }

  Span first_steps(int count) const {
    return direction_ > 0 ? Span{boundary_, boundary_ + count} : Span{boundary_ - count, boundary_};
  }

  int grey(int element, int step) const {
    const Edges& edges = sighting_.edges;
    return view_.at(static_cast<int>((edges[element] + edges[element + 1]) / 2), line(step));
  }

  // Darker than `level`, and than a space beside it: a rule along the bars' ends is no bar.
  bool shows(int bar, int step, int level) const {
    const int own = grey(2 * bar, step);
    return own < level && own + 16 < grey(bar == 0 ? 1 : 2 * bar - 1, step);
  }

  bool most_bars_show(int step, int level) const {
    int count = 0;
    for (int bar = 0; bar < bar_count_; ++bar) count += shows(bar, step, level) ? 1 : 0;
    return 2 * count > bar_count_;
  }

  // 0 for a bar of the ordinary length.
  int guard_steps(int bar) const {
    int steps = 0;
    while (steps <= kDeepestCaption * module_ && shows(bar, steps, 128)) ++steps;
    return steps >= blur_ + kShortestGuard * module_ ? steps : 0;
  }

  const View& view_;
  const Sighting& sighting_;
  int boundary_;
  int direction_;
  int bar_count_;
  double module_;  // in lines
  int blur_ = 0;
  int dark_ = 0;
};

// An EAN or UPC add-on has at least seven bars, starts with widths 1, 1 and 2, and counts only
// within twelve modules of its symbol.
bool has_add_on(const View& view, const Sighting& sighting, int line, int direction) {
  const double module = sighting.pattern.module;
  const int from = direction > 0 ? sighting.places().end : sighting.places().begin - 1;
  Bytes beside(pixels(34 * module));
  for (int step = 0; step < static_cast<int>(beside.size()); ++step)
    beside[step] = view.at(from + direction * step, line);
  std::vector<int> crossings;
  find_crossings(beside, crossings);
  return crossings.size() >= 14 && crossings[0] < 12 * module &&
         nearest_dot((crossings[2] - crossings[0]) / module) == 2 &&
         nearest_dot((crossings[3] - crossings[1]) / module) == 3;
}

Span joined(Span one, Span other) {
  return {std::min(one.begin, other.begin), std::max(one.end, other.end)};
}

}  // namespace

Span Sighting::places() const {
  const double blur = 0.75 * pattern.module;
  return {static_cast<int>(std::floor(edges.front() - blur)), pixels(edges.back() + blur)};
}

Span follow_bars(const View& view, const Sighting& sighting, int reach) {
  const Span places{std::max(0, sighting.places().begin),
                    std::min(view.places().pixels, sighting.places().end)};
  Bytes model_buffer;
  Bytes buffer;
  const ByteView model = view.read(places, sighting.line, model_buffer);
  const auto is_alike = [&](int line) {
    const ByteView other = view.read(places, line, buffer);
    return other.data() == model.data() || are_alike(model, other);
  };
  Span lines{sighting.line, sighting.line + 1};
  while (lines.begin > std::max(0, sighting.line - reach) && is_alike(lines.begin - 1))
    --lines.begin;
  while (lines.end < view.lines().pixels && is_alike(lines.end)) ++lines.end;
  return lines;
}

std::optional<Outline> trace_outline(const View& view, const Sighting& sighting, Span alike) {
  if (alike.size() < kLowestSymbol * sighting.pattern.module) return std::nullopt;
  const int middle = (alike.begin + alike.end) / 2;
  if (sighting.pattern.has_guards &&
      (has_add_on(view, sighting, middle, 1) || has_add_on(view, sighting, middle, -1)))
    return std::nullopt;

  Outline outline{alike, alike, sighting.places(), {}};
  for (const EndTracer& end :
       {EndTracer(view, sighting, alike.begin, -1), EndTracer(view, sighting, alike.end, 1)}) {
    if (end.bars_go_on()) return std::nullopt;
    outline.bars = joined(outline.bars, end.dark_lines());
    outline.lines = joined(outline.lines, end.blurred_lines());
    if (!end.has_guards()) continue;
    if (outline.caption) return std::nullopt;
    outline.caption = end.caption(alike);
    if (!outline.caption) return std::nullopt;
    outline.lines = joined(outline.lines, outline.caption->lines);
    outline.places = joined(outline.places, outline.caption->places);
  }

  // A scene that ends within a symbol's widest space could show a shorter symbol.
  const auto is_cut = [](const Axis& axis, Span span, int margin) {
    return (axis.open_before && span.begin <= margin) ||
           (axis.open_after && span.end >= axis.pixels - margin);
  };
  if (is_cut(view.lines(), outline.lines, 0) ||
      is_cut(view.places(), outline.places, pixels(5 * sighting.pattern.module)))
    return std::nullopt;
  return outline;
}

int blank_run(const View& view, int from, int direction, int reach, Span lines, int blank) {
  int run = 0;
  for (int stride = reach; stride > 0 && run < reach;) {
    stride = std::min(stride, reach - run);
    const int begin = direction > 0 ? from + run : from - run - stride;
    if (view.is_blank({begin, begin + stride}, lines, blank)) {
      run += stride;
    } else {
      stride /= 2;
    }
  }
  return run;
}

}  // namespace platen::symbols::linear
