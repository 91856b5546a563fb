#pragma once

#include "text/lines.hpp"
#include "text/typeface.hpp"

namespace platen::text {

// A text set in the printer's own dots, so that nothing resamples it.
class Typeset {
 public:
  // Throws Error for a bad option.
  Typeset(const Job& job, std::u32string_view text, const FindOption& option, const Warn& warn);

  // The job to print the pages with. On a roll, its stock is as long as the text needs.
  const Job& job() const { return job_; }

  // From the first page. It must not outlive this object.
  std::unique_ptr<PageSource> open();

 private:
  class Pages;

  Layout lay_out() const { return job_.model.driver->layout(job_.settings, {job_.stock, {}}); }
  void fit_roll_to(std::size_t lines);
  void check_characters(const Warn& warn);
  Bitmap draw(const Lines& page);

  Job job_;
  Layout layout_;
  Grid grid_;
  Typeface typeface_;
  std::vector<Lines> pages_;
};

}  // namespace platen::text
