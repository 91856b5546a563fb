#pragma once

#include "job/job.hpp"

namespace platen::text {

// The value of one of the job's options as it was given, if it was.
using FindOption = std::function<std::optional<std::string>(const char* name)>;

enum class Turn { none, left, right, half };

// Where the characters go on a page, seen as it is read.
struct Grid {
  Turn turn = Turn::none;
  double cell_width = 0;  // in dots
  double cell_height = 0;
  double aspect = 1;  // dots down in the length of one dot across
  Dots left = 0;
  Dots top = 0;  // and as much is left at the bottom
  int columns = 0;

  bool sideways() const { return turn == Turn::left || turn == Turn::right; }
  Size as_read(Size page) const { return sideways() ? Size{page.height, page.width} : page; }
};

// From cpi, lpi and the orientation. Throws Error for a value that is bad, or too large a type.
Grid choose_grid(const Model& model, const Layout& layout, const FindOption& option);

}  // namespace platen::text
