#include "printers/cut_plan.hpp"

#include "base/text.hpp"

namespace platen {

CutPlan::CutPlan(const Settings& settings)
    : interval_(settings.is("Cut", "Page") ? parse_int(settings.choice("CutEvery")).value_or(1)
                                           : 0),
      cuts_at_end_(settings.is("Cut", "Page") || settings.is("Cut", "Job")) {}

}  // namespace platen
