#pragma once

#include "image/symbols/linear/edges.hpp"

namespace platen::symbols::linear {

// The bars and spaces of a symbol that obeys its symbology's rules, in the order of the line.
struct Pattern {
  // In modules. Only the wide elements of a two-width symbology can have a fraction.
  std::vector<double> widths;
  double module = 0;  // in pixels
  // EAN and UPC: some bars may be longer than the rest, with digits between them.
  bool has_guards = false;
};

// Code 128, Code 93, EAN-13, UPC-A, EAN-8 and UPC-E, whose edges all lie on one grid.
std::optional<Pattern> read_modular(const Edges& edges);

// Code 39, Interleaved 2 of 5 and Codabar, whose elements are narrow or wide.
std::optional<Pattern> read_two_width(const Edges& edges);

// Code 39 and Interleaved 2 of 5 with wide elements of exactly 2 or 3 modules. Their grid tells
// narrow from wide in a bitmap so coarse that the widths alone do not.
std::optional<Pattern> read_whole_ratio(const Edges& edges);

// Any of them, in either direction.
std::optional<Pattern> read_pattern(const Edges& edges);

}  // namespace platen::symbols::linear
