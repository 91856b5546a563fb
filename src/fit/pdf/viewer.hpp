#pragma once

#include <memory>

#include "fit/grey_page.hpp"
#include "fit/plan.hpp"

namespace poppler {
class document;
}

namespace platen::fit {

// Looks at the pages of a PDF through poppler. The bytes must outlive it.
class Viewer {
 public:
  explicit Viewer(ByteView pdf);
  ~Viewer();

  int page_count() const;
  // `unit` is the page's UserUnit, which poppler ignores.
  GreyPage picture(int index, double unit, double pixels_per_mm) const;
  // The turn that makes most of the text within `box` upright.
  std::optional<Turn> upright_turn(int index, double unit, const Box& box) const;

 private:
  std::unique_ptr<poppler::document> document_;
};

}  // namespace platen::fit
