#pragma once

#include "image/bitmap.hpp"
#include "printers/stock.hpp"

namespace platen {

// Chooses the rows of each page that go on a roll. It never needs to see the next page, so that a
// page can leave before the next is read.
class Trimmer {
 public:
  // The page by itself, with a margin at each end.
  Rect alone(const Layout& layout, Size page, Rect ink);

  // The same at the top, unless the page before runs on. The next page may follow with no seam.
  Rect running_on(const Layout& layout, const Bitmap& page, Rect ink);

  // Whether the page just chosen continues the one before.
  bool continues() const { return continues_; }

 private:
  struct OpenEnd {
    Dots blank;       // below the page's ink
    Dots printed;     // of that blank
    Dots line_gap;    // the usual one on that page
    Dots widest_gap;  // that still belongs to the document and not to its margins
  };

  Dots leading_blank(const Layout& layout, Dots blank);

  std::optional<OpenEnd> open_end_;
  bool continues_ = false;
};

}  // namespace platen
