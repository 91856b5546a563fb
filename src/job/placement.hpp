#pragma once

#include "image/resampler.hpp"
#include "job/job.hpp"

namespace platen {

// The layout for a page: on the job's stock, unless the page was rendered for another that the
// printer takes. Throws Error if it fits neither.
Layout choose_layout(const Job& job, const RowFormat& format, const SourcePaper& paper);

struct Fitting {
  Placement placement;  // within the printable area
  double shrink = 1;    // below 1 if the page had to be made smaller
};

// A page keeps its size and its place on the paper. One that would lose more than the margins is
// shrunk.
Fitting fit_page(const Job& job, const Layout& layout, const RowFormat& format,
                 const SourcePaper& paper);

}  // namespace platen
