#pragma once

#include "printers/settings.hpp"

namespace platen {

// Where Cut and CutEvery put the cuts. Pages count from 1 through the job, copies included.
class CutPlan {
 public:
  explicit CutPlan(const Settings& settings);

  // Pages between cuts, or 0 if nothing is cut before the end of the job.
  int interval() const { return interval_; }
  bool cuts_at_end() const { return cuts_at_end_; }

  bool cuts_after(int page, bool last) const {
    return (last && cuts_at_end_) || (interval_ > 0 && page % interval_ == 0);
  }
  bool depends_on_last(int page) const { return cuts_after(page, true) != cuts_after(page, false); }

 private:
  int interval_;
  bool cuts_at_end_;
};

}  // namespace platen
