#pragma once

#include <algorithm>
#include <cmath>

// Everything in this folder measures in millimetres from the top left corner.
namespace platen::fit {

struct Extent {
  double width = 0;
  double height = 0;

  double shorter() const { return std::min(width, height); }
  double longer() const { return std::max(width, height); }
  bool is_wide() const { return width > height; }
  bool matches(Extent other, double slack) const {
    return std::abs(width - other.width) <= slack && std::abs(height - other.height) <= slack;
  }
};

struct Box {
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;

  static Box of(Extent size) { return {0, 0, size.width, size.height}; }

  double width() const { return right - left; }
  double height() const { return bottom - top; }
  double area() const { return width() * height(); }
  Extent size() const { return {width(), height()}; }
  bool empty() const { return right <= left || bottom <= top; }

  Box grown(double by) const { return {left - by, top - by, right + by, bottom + by}; }
  Box moved(double x, double y) const { return {left + x, top + y, right + x, bottom + y}; }
  Box within(const Box& other) const {
    return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
            std::min(bottom, other.bottom)};
  }
  Box with(const Box& other) const {
    if (empty() || other.empty()) return empty() ? other : *this;
    return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
            std::max(bottom, other.bottom)};
  }
  bool holds(const Box& other) const {
    return left <= other.left && top <= other.top && right >= other.right && bottom >= other.bottom;
  }
  // Negative if the two overlap.
  double gap_to(const Box& other) const {
    return std::max(
        {other.left - right, left - other.right, other.top - bottom, top - other.bottom});
  }
};

// In quarter turns anticlockwise, which is how CUPS turns for landscape.
enum class Turn { none, left, half, right };

inline Turn operator+(Turn first, Turn second) {
  return static_cast<Turn>((static_cast<int>(first) + static_cast<int>(second)) % 4);
}

inline bool is_sideways(Turn turn) { return turn == Turn::left || turn == Turn::right; }

inline Extent turned(Extent size, Turn turn) {
  return is_sideways(turn) ? Extent{size.height, size.width} : size;
}

// Where `box` lies once its page is turned.
inline Box turned(Box box, Extent page, Turn turn) {
  for (int quarter = 0; quarter < static_cast<int>(turn); ++quarter) {
    box = {box.top, page.width - box.right, box.bottom, page.width - box.left};
    page = turned(page, Turn::left);
  }
  return box;
}

}  // namespace platen::fit
