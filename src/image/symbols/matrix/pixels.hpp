#pragma once

#include "image/symbols/scene.hpp"

// Everything in this folder counts pixels from the first row of the scene.
namespace platen::symbols::matrix {

inline constexpr Byte kLeastLight = 128;

struct Point {
  Dots x = 0;
  Dots y = 0;
};

inline Dots height_of(const Scene& scene) { return static_cast<Dots>(scene.rows.size()); }

inline bool contains(const Scene& scene, Point point) {
  return point.x >= 0 && point.x < scene.width && point.y >= 0 && point.y < height_of(scene);
}

// White outside the scene.
inline Byte pixel_at(const Scene& scene, Point point) {
  return contains(scene, point) ? scene.rows[point.y][point.x] : kWhite;
}

// Renderers sometimes leave a white seam, one pixel wide, between rectangles that should touch.
// It can be told from a cell where pixels are well under a dot.
inline bool has_seams(const AxisMap& map) { return map.scale < 0.6; }

inline bool is_dark(const Scene& scene, Point point) {
  return pixel_at(scene, point) < kLeastLight;
}

// Whether `area`, which may reach outside the scene, has a pixel darker than `limit`.
bool has_ink(const Scene& scene, const Rect& area, int limit);

// What a single light pixel between two dark ones counts as.
enum class Seams { light, dark };

// Measures the dark and light runs along a line, one after another.
class RunWalker {
 public:
  RunWalker(const Scene& scene, Point start, Point step, Seams seams = Seams::light)
      : scene_(scene), at_(start), step_(step), seams_(seams) {}

  bool on_dark() const;
  // Walks to the end of the run, but no more than `most` pixels, and says how far that was.
  Dots next_run(Dots most);
  Dots walked() const { return walked_; }

 private:
  const Scene& scene_;
  Point at_;
  Point step_;
  Seams seams_;
  Dots walked_ = 0;
};

}  // namespace platen::symbols::matrix
