#pragma once

#include "cups/queue_client.hpp"
#include "tools/doctor/finding.hpp"

// The files that a queue needs on the scheduler's computer. Each check returns false for a fault.
namespace platen::doctor {

// The filters and the backend, under CUPS_SERVERBIN if that is set.
bool check_programs(const cups::Queue& queue, const cups::QueuePpd& ppd, const Tell& tell);

// The device file, if the URI names one.
bool check_device(const cups::Queue& queue, const Tell& tell);

}  // namespace platen::doctor
