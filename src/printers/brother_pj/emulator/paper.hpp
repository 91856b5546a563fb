#pragma once

#include "emulation/emulator.hpp"

namespace platen::brother_pj::reading {

// The paper table of the manual's section 3.1, in the dots of one head.
class PaperTable {
 public:
  PaperTable(Resolution head_dpi, std::optional<Stock> loaded);

  struct Paper {
    Size size;
    Dots print_length = 0;
  };

  Resolution dpi() const { return dpi_; }
  bool is_standard_length(Dots print_length) const;

  // Whether a page takes only the paper that it needs.
  bool is_endless(Dots print_length) const;

  // The loaded paper, or else the one that suits a print area of this size.
  Paper paper_for(Size print_area) const;

  Dots top_margin() const { return dpi_.y / 10; }

 private:
  Dots margins() const { return (dpi_.y + 1) / 3; }

  Resolution dpi_;
  std::span<const Paper> standard_;  // A4, Letter, Legal
  std::optional<Stock> loaded_;
};

// Puts `dots` at the corner of `printable`. Throws Error if any would miss the paper.
Sheet sheet_of(const Bitmap& dots, Resolution dpi, Size paper, Rect printable);

// The n of ESC ~ f, which FF obeys too (5.1).
enum class FeedMode { no_feed, fixed_page, end_of_page, end_of_page_and_retract };

}  // namespace platen::brother_pj::reading
