#pragma once

#include <functional>

#include "base/shared_bytes.hpp"
#include "image/bitmap.hpp"
#include "printers/stock.hpp"

namespace platen {

// One page in the grid of its layout. It is as wide as the printable area. It is as long too,
// except on a roll, where it may have any length from one row: the encoder pads it to the
// shortest that the printer takes.
struct Page {
  Layout layout;
  Bitmap dots;  // a black-and-white page; otherwise empty
  Bytes png;    // a page with grey or colour, only for colour models; otherwise empty
  Dots length = 0;
};

// Takes whole commands.
using Sink = std::function<void(ByteView)>;
// Takes one whole command, into the same stream, without copying it.
using SharingSink = std::function<void(const SharedBytes&)>;

// Turns the pages of one job into the printer's language. Calls alternate, and the last one is
// always finish_page(true), even when the job ends on bad input.
class Encoder {
 public:
  virtual ~Encoder() = default;

  // Writes as much of `copies` copies as does not depend on whether more pages follow, so that
  // the printer starts while the next page is rendered. If the page cannot be printed, throws
  // Error before writing anything.
  virtual void start_page(const Page& page, int copies) = 0;

  // The same, but may use the page up and give the command that holds its PNG to the SharingSink.
  virtual void take_page(Page&& page, int copies, const SharingSink&) { start_page(page, copies); }

  // Writes the rest of the page and, if `last`, ends the job.
  virtual void finish_page(bool last) = 0;
};

}  // namespace platen
