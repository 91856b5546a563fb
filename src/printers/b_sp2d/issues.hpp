#pragma once

#include "image/bitmap.hpp"
#include "printers/b_sp2d/commands.hpp"

namespace platen::b_sp2d {

// The rows of a page that one issue command prints.
struct Issue {
  Dots top = 0;
  Dots rows = 0;
  LabelSize size;
};

// Divides a receipt into issues of at most 500 mm that follow each other without a gap.
std::vector<Issue> receipt_issues(const Bitmap& dots);

}  // namespace platen::b_sp2d
