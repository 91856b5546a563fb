#pragma once

#include "image/symbols/linear/fitting.hpp"

namespace platen::symbols::linear {

// Draws the fitted bars with their caption, or else the symbol as it is, thresholded.
Patch draw_symbol(const View& view, const Sighting& sighting, const Outline& outline,
                  const Fitting& fitting);

}  // namespace platen::symbols::linear
