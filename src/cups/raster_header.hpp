#pragma once

#include <cups/raster.h>

#include "job/job.hpp"

namespace platen::cups {

// What a raster page header says, checked.
struct RasterPage {
  RowFormat format;
  SourcePaper paper;
  int copies = 1;
  std::size_t stored_row_bytes = 0;  // at least format.row_bytes()
  bool inverted = false;             // against the convention of Pixels
};

// Throws Error for a page that is impossible, too large or in a colour format Platen lacks.
RasterPage read_header(const cups_page_header2_t& header);

}  // namespace platen::cups
