#pragma once

#include "cups/queue_client.hpp"
#include "tools/doctor/finding.hpp"

namespace platen::doctor {

// The link, the status and the stock. It asks through the queue, with a ReportStatus job, so that
// the answer takes the same way as a print job, with the same rights.
void check_printer(const cups::Queue& queue, const cups::QueuePpd& ppd, const Model& model,
                   Duration patience, const Tell& tell);

}  // namespace platen::doctor
