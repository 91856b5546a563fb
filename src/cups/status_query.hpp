#pragma once

#include "delivery/observer.hpp"
#include "link/link.hpp"
#include "printers/model.hpp"

// The commands of a command file that ask the printer something. Whichever program talks to the
// printer answers them, after the file's other commands.
namespace platen::cups {

enum class Query {
  report,     // ReportStatus and ReportLevels
  configure,  // AutoConfigure, which reports too
};

// For the filter. Leaves the query to a Platen backend, or else asks through the stock backend.
void ask_from_filter(Query query, const Model& model, std::string_view job_id, bool channels);

// For a Platen backend whose input has ended. Does nothing if the filter left no query.
void answer_filter(const Model& model, std::string_view job_id, Link& link, Clock& clock,
                   Observer& observer);

}  // namespace platen::cups
