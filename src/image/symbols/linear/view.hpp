#pragma once

#include "image/symbols/scene.hpp"

namespace platen::symbols::linear {

// Pixels or dots from `begin` up to, but without, `end`.
struct Span {
  int begin = 0;
  int end = 0;

  int size() const { return end - begin; }
  bool overlaps(Span other) const { return begin < other.end && other.begin < end; }
};

// One direction of a scene, and how its pixels fall on the page's dots.
struct Axis {
  int pixels = 0;
  Dots dots = 0;
  double scale = 1;
  double offset = 0;
  double pixels_per_mm = 1;
  // Whether the page goes on, unseen, before the first pixel and after the last.
  bool open_before = false;
  bool open_after = false;

  double to_dots(double pixel) const { return offset + pixel * scale; }
  double to_pixels(double dot) const { return (dot - offset) / scale; }
  Span dots_touching(Span span) const;
  Span pixels_touching(Span span) const;
};

// A scene, seen so that bars stand upright: a *line* crosses the bars, and a *place* is a pixel
// on a line. Beyond the scene all is white.
class View {
 public:
  View(const Scene& scene, bool turned);

  bool turned() const { return turned_; }
  const Axis& places() const { return turned_ ? y_ : x_; }
  const Axis& lines() const { return turned_ ? x_ : y_; }

  Byte at(int place, int line) const {
    const int x = turned_ ? line : place;
    const int y = turned_ ? place : line;
    return x < 0 || x >= x_.pixels || y < 0 || y >= y_.pixels ? kWhite : scene_.rows[y][x];
  }
  // Part of a line, all within the scene. The result may point into `buffer`.
  ByteView read(Span places, int line, Bytes& buffer) const;
  // Whether no pixel is darker than `level`.
  bool is_blank(Span places, Span lines, int level) const;

  // The same change of sides, for dots.
  Rect to_page(Span places, Span lines) const;

 private:
  const Scene& scene_;
  bool turned_;
  Axis x_;
  Axis y_;
};

}  // namespace platen::symbols::linear
