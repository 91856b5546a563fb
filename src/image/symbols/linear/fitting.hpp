#pragma once

#include "image/symbols/linear/outline.hpp"

namespace platen::symbols::linear {

// Where a symbol is to be redrawn, in dots.
struct Fitting {
  Span places;  // the patch, which covers the old symbol and the new
  Span lines;
  std::vector<Dots> edges;  // empty if there is no room for whole modules
};

// Gives each module the nearest whole number of dots for which there is room between the page's
// edges, other ink and the `earlier` patches.
Fitting fit_symbol(const View& view, const Sighting& sighting, const Outline& outline,
                   std::span<const Patch> earlier);

}  // namespace platen::symbols::linear
