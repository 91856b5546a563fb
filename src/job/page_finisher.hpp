#pragma once

#include "job/page_builder.hpp"
#include "job/trimmer.hpp"
#include "printers/cut_plan.hpp"

namespace platen {

// Applies Rotate180, Trim, OffsetX and OffsetY, in that order, to the pages of one job.
class PageFinisher {
 public:
  PageFinisher(const Settings& settings, Warn warn);

  // Gives nothing for a blank page that Trim leaves out.
  std::optional<Page> finish(DrawnPage drawn, int copies);

 private:
  bool trims(const DrawnPage& drawn) const;
  Rect trimmed(const DrawnPage& drawn, Rect ink, int copies);
  Rect moved(Rect area, const Layout& layout, bool continues) const;

  const Settings& settings_;
  Warn warn_;
  CutPlan cuts_;
  Trimmer trimmer_;
  int pages_read_ = 0;
  int pages_printed_ = 0;  // copies included
};

// The least paper that the printer can feed.
Page blank_page(const Layout& layout);

}  // namespace platen
