#pragma once

#include <vector>

#include "fit/geometry.hpp"
#include "job/job.hpp"

namespace platen::fit {

// What a job's pages are fitted to.
struct Paper {
  Form form = Form::label;
  Extent size;
  Box printable;

  // A roll also takes pages longer than `size`. CUPS renders those as custom sizes, which have
  // margins of their own: `long_printable` is the printable area of the longest.
  double longest = 0;
  Box long_printable;
  // A renderer mistakes a page of about one of these sizes for that stock.
  std::vector<Extent> named_sizes;
};

Paper paper_of(const Job& job);

}  // namespace platen::fit
