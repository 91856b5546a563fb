#pragma once

#include "commands/command_file.hpp"
#include "job/job.hpp"

namespace platen::commands {

// The printer's own commands for those of `requests` that are not questions.
Bytes encode_requests(const Job& job, std::span<const Request> requests, const Warn& warn);

}  // namespace platen::commands
