#pragma once

#include "image/colour_page.hpp"
#include "job/job.hpp"

namespace platen {

// A page in the printer's own dots, as large as its printable area.
struct DrawnPage {
  Layout layout;
  PageImage image;
  bool dot_for_dot = false;  // the source was 1-bit at the layout's resolution
};

// Places, snaps and halftones the source's current page.
DrawnPage build_page(const Job& job, PageSource& source, const Warn& warn);

}  // namespace platen
