#pragma once

#include <compare>

namespace platen {

// A count of dots or pixels along one axis.
using Dots = int;

inline constexpr double kMillimetresPerInch = 25.4;
inline constexpr double kPointsPerInch = 72;

constexpr Dots nearest_dot(double dots) {
  return static_cast<Dots>(dots < 0 ? dots - 0.5 : dots + 0.5);
}

struct Millimetres {
  double value = 0;

  static constexpr Millimetres from_dots(double dots, double dpi) {
    return {dots * kMillimetresPerInch / dpi};
  }
  static constexpr Millimetres from_points(double points) {
    return from_dots(points, kPointsPerInch);
  }
  constexpr double points() const { return value * kPointsPerInch / kMillimetresPerInch; }
  constexpr Dots dots(double dpi) const { return nearest_dot(value * dpi / kMillimetresPerInch); }

  // True when both name one paper size: CUPS rounds sizes to whole points in places.
  constexpr bool matches(Millimetres other) const {
    return value - other.value < 0.4 && other.value - value < 0.4;
  }
  constexpr auto operator<=>(const Millimetres&) const = default;
};

constexpr Millimetres operator""_mm(long double value) { return {static_cast<double>(value)}; }
constexpr Millimetres operator""_mm(unsigned long long value) {
  return {static_cast<double>(value)};
}

// Dots per inch across the head (x) and along the feed (y).
struct Resolution {
  int x = 0;
  int y = 0;
  constexpr bool operator==(const Resolution&) const = default;
};

struct Size {
  Dots width = 0;
  Dots height = 0;
  constexpr bool operator==(const Size&) const = default;
};

struct Rect {
  Dots left = 0;
  Dots top = 0;
  Dots width = 0;
  Dots height = 0;

  constexpr Dots right() const { return left + width; }
  constexpr Dots bottom() const { return top + height; }
  constexpr Size size() const { return {width, height}; }
  constexpr bool empty() const { return width <= 0 || height <= 0; }
  constexpr bool operator==(const Rect&) const = default;
};

}  // namespace platen
