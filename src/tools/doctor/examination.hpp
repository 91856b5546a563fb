#pragma once

#include <optional>

#include "base/time.hpp"
#include "tools/doctor/finding.hpp"

namespace platen::doctor {

// Follows a job's way from the scheduler to the paper, for the named queue or else the default one.
// Nothing is printed, and the printer is left alone while it has a job. `patience` is how long the
// printer may take to answer.
void examine(std::optional<std::string> queue_name, Duration patience, const Tell& tell);

}  // namespace platen::doctor
