#pragma once

#include <optional>
#include <string>

#include "base/units.hpp"

namespace platen {

enum class Form {
  label,  // die-cut or marked: every page takes exactly this length
  roll,   // continuous: a page takes the length it needs
  sheet,  // office paper
};

// A paper size. Width runs across the head and length along the feed; both include the margins.
struct Stock {
  std::string keyword;  // the PageSize choice, or "Custom"
  std::string label;
  Form form = Form::label;
  Millimetres width;
  Millimetres length;
};

// The custom sizes that the print dialog offers, and the margins CUPS leaves on them.
struct CustomSizes {
  Millimetres min_width;
  Millimetres max_width;
  Millimetres min_length;
  Millimetres max_length;
  Millimetres left;
  Millimetres right;
  Millimetres top;
  Millimetres bottom;
};

inline constexpr std::string_view kCustomStock = "Custom";

struct PageRequest {
  Stock stock;
  // Set when the source is 1-bit. If the printer can print at this resolution, it must do so
  // dot for dot.
  std::optional<Resolution> bilevel_dpi;
};

// The grid of dots in which an encoder wants a page.
struct Layout {
  Stock stock;  // as requested, with its form settled by the options
  Resolution dpi;
  Rect printable;  // from the top left corner of the paper
  // On a roll, a page can start on the row after the last one of the page before.
  bool seamless = false;
};

}  // namespace platen
