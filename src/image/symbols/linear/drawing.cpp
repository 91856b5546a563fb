#include "image/symbols/linear/drawing.hpp"

#include <algorithm>
#include <cmath>

namespace platen::symbols::linear {
namespace {

// A patch, addressed by the page's dots as the view sees them.
class Canvas {
 public:
  Canvas(const View& view, const Fitting& fitting)
      : view_(view),
        area_(view.to_page(fitting.places, fitting.lines)),
        dots_(area_.width, area_.height) {}

  void fill(Span places, Span lines) {
    const Rect box = view_.to_page(places, lines);
    const Dots left = std::max(box.left, area_.left) - area_.left;
    const Dots right = std::min(box.right(), area_.right()) - area_.left;
    for (Dots y = std::max(box.top, area_.top); y < std::min(box.bottom(), area_.bottom()); ++y) {
      const std::span<Byte> row = dots_.row(y - area_.top);
      for (Dots x = left; x < right; x = (x / 8 + 1) * 8)
        row[x / 8] |= (0xFF >> (x % 8)) & ~(0xFF >> std::min(8, right - x / 8 * 8));
    }
  }

  Patch finish() { return {area_.left, area_.top, std::move(dots_)}; }

 private:
  const View& view_;
  Rect area_;
  Bitmap dots_;
};

Span nearest_dots(const Axis& axis, Span pixels) {
  return {nearest_dot(axis.to_dots(pixels.begin)), nearest_dot(axis.to_dots(pixels.end))};
}

std::vector<Dots> thresholded_edges(const Axis& axis, const Edges& measured) {
  std::vector<Dots> edges;
  edges.reserve(measured.size());
  for (const double edge : measured) edges.push_back(nearest_dot(axis.to_dots(edge)));
  return edges;
}

// The digits of a caption, without the bars that reach into it.
class Digits {
 public:
  Digits(const View& view, const Sighting& sighting, const Caption& caption)
      : view_(view), caption_(caption), bar_lines_(caption.places.size()) {
    const double blur = sighting.pattern.module / 2;
    const int end_blur = static_cast<int>(std::ceil(blur));
    for (std::size_t bar = 0; bar < caption.bar_lines.size(); ++bar) {
      const Span lines = caption.bar_lines[bar];
      const auto first = static_cast<int>(std::floor(sighting.edges[2 * bar] - blur));
      for (int place = std::max(first, caption.places.begin);
           place < caption.places.end && place < sighting.edges[2 * bar + 1] + blur; ++place) {
        Span& masked = bar_lines_[place - caption.places.begin];
        if (lines.size() > 0) masked = {lines.begin - end_blur, lines.end + end_blur};
      }
    }
  }

  // Whether a box of the source, in pixels, is at least half dark.
  bool is_dark(double left, double right, double top, double bottom) const {
    double ink = 0;
    for (auto line = static_cast<int>(std::floor(top)); line < bottom; ++line) {
      const double height = std::min(bottom, line + 1.0) - std::max<double>(top, line);
      for (auto place = static_cast<int>(std::floor(left)); place < right; ++place) {
        const double width = std::min(right, place + 1.0) - std::max<double>(left, place);
        ink += ink_at(place, line) * width * height;
      }
    }
    return ink >= 127 * (right - left) * (bottom - top);
  }

 private:
  int ink_at(int place, int line) const {
    const Span here{line, line + 1};
    if (!caption_.places.overlaps({place, place + 1}) || !caption_.lines.overlaps(here) ||
        bar_lines_[place - caption_.places.begin].overlaps(here))
      return 0;
    return kWhite - view_.at(place, line);
  }

  const View& view_;
  const Caption& caption_;
  std::vector<Span> bar_lines_;  // at each place
};

// Stretches the digits as the bars were stretched, so that each stays under its own.
void draw_digits(const View& view, const Sighting& sighting, const Caption& caption,
                 const std::vector<Dots>& edges, Span places, Canvas& canvas) {
  const Digits digits(view, sighting, caption);
  const double start = sighting.edges.front();
  const double step = (sighting.edges.back() - start) / (edges.back() - edges.front());
  const Span lines = view.lines().dots_touching(caption.lines);
  for (Dots line = lines.begin; line < lines.end; ++line) {
    const double top = view.lines().to_pixels(line);
    const double bottom = view.lines().to_pixels(line + 1);
    for (Dots place = places.begin; place < places.end; ++place) {
      const double left = start + (place - edges.front()) * step;
      if (digits.is_dark(left, left + step, top, bottom))
        canvas.fill({place, place + 1}, {line, line + 1});
    }
  }
}

}  // namespace

Patch draw_symbol(const View& view, const Sighting& sighting, const Outline& outline,
                  const Fitting& fitting) {
  Canvas canvas(view, fitting);
  const std::vector<Dots> edges =
      fitting.edges.empty() ? thresholded_edges(view.places(), sighting.edges) : fitting.edges;
  for (std::size_t bar = 0; bar < edges.size() / 2; ++bar) {
    const Span places{edges[2 * bar], edges[2 * bar + 1]};
    canvas.fill(places, nearest_dots(view.lines(), outline.bars));
    if (outline.caption)
      canvas.fill(places, nearest_dots(view.lines(), outline.caption->bar_lines[bar]));
  }
  if (outline.caption) draw_digits(view, sighting, *outline.caption, edges, fitting.places, canvas);
  return canvas.finish();
}

}  // namespace platen::symbols::linear
