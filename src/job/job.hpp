#pragma once

#include "image/rows.hpp"
#include "printers/model.hpp"

namespace platen {

struct Job {
  const Model& model;
  Settings settings;
  Stock stock;
  bool collate = false;
};

// What a rendered page says of its paper.
struct SourcePaper {
  Millimetres width;
  Millimetres length;
  // Of the first pixel, from the top left corner.
  Millimetres left;
  Millimetres top;
};

// A rendered document. As a RowSource it gives the rows of the current page.
class PageSource : public RowSource {
 public:
  // Moves to the next page, or returns false at the end. Throws Error for damaged input.
  virtual bool next_page() = 0;
  // All of a 1-bit page, in place of its rows.
  virtual Bitmap read_dots() { return read_bitmap(*this); }
  // Reads the rest of the current page, so that damage there is found before it prints.
  virtual void finish_page() = 0;
  virtual const SourcePaper& paper() const = 0;
  virtual int copies() const = 0;
};

// Tells the user of a change made to a page.
using Warn = std::function<void(const std::string&)>;

}  // namespace platen
