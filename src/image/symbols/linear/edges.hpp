#pragma once

#include <optional>

#include "image/symbols/linear/view.hpp"

namespace platen::symbols::linear {

// Where the bars and spaces of a symbol meet, in pixels. The first element is a bar, and so is
// the last.
using Edges = std::vector<double>;

// The pixels at which a line turns dark and light again: an even number.
void find_crossings(ByteView line, std::vector<int>& crossings);

// The groups of crossings, between quiet zones, that have bars enough for a symbol.
std::vector<std::span<const int>> find_bar_groups(std::span<const int> crossings);

struct Measurement {
  Edges edges;
  int paper = kWhite;  // the grey of the spaces
};

// Places a group's edges to a fraction of a pixel. Nothing if the contrast is too low.
std::optional<Measurement> measure_edges(ByteView line, std::span<const int> group);

}  // namespace platen::symbols::linear
