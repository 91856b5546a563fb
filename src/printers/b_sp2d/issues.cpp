#include "printers/b_sp2d/issues.hpp"

#include <algorithm>

namespace platen::b_sp2d {
namespace {

// 5.3.1: a pitch is at least 10 mm and a print length at most 500 mm.
constexpr Dots kShortestIssue = 80;
constexpr Dots kLongestIssue = 4000;
// The fewest rows that make a whole number of tenths.
constexpr Dots kRowStep = 4;
// 5.8.1, note 3: there is no back feed before an issue whose first 2.1 mm are blank.
constexpr Dots kRowsThatAvoidBackFeed = 17;

Dots blank_rows_from(const Bitmap& dots, Dots top) {
  const Dots end = std::min(dots.height(), top + kRowsThatAvoidBackFeed);
  Dots y = top;
  while (y < end && is_blank(dots.row(y))) ++y;
  return y - top;
}

// The paper stops between issues, so the next one starts where the most white follows.
Dots rows_before_seam(const Bitmap& dots, Dots top) {
  Dots best = kLongestIssue;
  Dots most_blank = 0;
  for (Dots rows = kLongestIssue; rows >= kLongestIssue / 2 && most_blank < kRowsThatAvoidBackFeed;
       rows -= kRowStep) {
    const Dots blank = blank_rows_from(dots, top + rows);
    if (blank <= most_blank) continue;
    best = rows;
    most_blank = blank;
  }
  return best;
}

Issue gapless_issue(Dots top, Dots rows) {
  const Tenths length = Tenths::holding(std::max(rows, kShortestIssue));
  return {top, rows, {length, length}};
}

}  // namespace

std::vector<Issue> receipt_issues(const Bitmap& dots) {
  std::vector<Issue> issues;
  Dots top = 0;
  while (dots.height() - top > kLongestIssue) {
    issues.push_back(gapless_issue(top, rows_before_seam(dots, top)));
    top += issues.back().rows;
  }
  issues.push_back(gapless_issue(top, dots.height() - top));
  return issues;
}

}  // namespace platen::b_sp2d
