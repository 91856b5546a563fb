#pragma once

#include "image/symbols/linear/pattern.hpp"

namespace platen::symbols::linear {

// A symbol, as one line across it shows it.
struct Sighting {
  int line = 0;
  Edges edges;
  Pattern pattern;
  int blank = 0;  // no darker grey counts as paper

  // The bars, with the blur beside the first and the last.
  Span places() const;
};

// What lies beyond one end of the bars: in EAN and UPC, the longer guard bars and the digits
// between and beside them, which have to move when the bars do.
struct Caption {
  Span lines;
  Span places;
  std::vector<Span> bar_lines;  // of each bar, if it is one of the longer ones
};

// The pixels that a symbol takes up.
struct Outline {
  Span bars;   // the lines on which every bar is at least half dark
  Span lines;  // those, the blur at both ends, and the caption
  Span places;
  std::optional<Caption> caption;
};

// The lines around a sighting that look like it, starting no more than `reach` before it.
Span follow_bars(const View& view, const Sighting& sighting, int reach);

// Nothing if the symbol is too low, is cut off, is partly covered, has an add-on that it must stay
// near, or has a caption that cannot be told from its neighbours.
std::optional<Outline> trace_outline(const View& view, const Sighting& sighting, Span alike);

// How many places, up to `reach`, are blank on all of `lines` before `from` (if `direction` is -1)
// or from it on (if 1).
int blank_run(const View& view, int from, int direction, int reach, Span lines, int blank);

}  // namespace platen::symbols::linear
