#pragma once

#include "image/stroke_window.hpp"

// What to do with each dot of a row.
namespace platen::verdict {

inline constexpr Byte kBlank = 0;
inline constexpr Byte kInked = 1;
inline constexpr Byte kDithered = 2;

// Strokes come out solid however pale they are, edges are cut at half their height, and only areas
// of tone are dithered. `darkness`, from -3 to 3, makes strokes thinner or bolder.
void by_shape(StrokeWindow& window, int darkness, std::span<Byte> verdicts);

}  // namespace platen::verdict
