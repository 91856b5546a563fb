#pragma once

#include "cups/job_delivery.hpp"
#include "job/job.hpp"

namespace platen::cups {

// Runs the body of a filter with the delivery that suits the queue's backend, and finishes it. If
// the body throws an Error, what it sent before is still delivered.
//
// Under CUPS's own backends the filter talks to the printer, if `channels` is what has_channels()
// said. Platen's backends do that themselves, and count the pages. Any other gets the bare stream.
// A `raw` stream was not made for the job's stock, and is never altered.
void deliver_from_filter(const Job& job, bool channels,
                         const std::function<void(JobDelivery&)>& body, bool raw = false);

}  // namespace platen::cups
