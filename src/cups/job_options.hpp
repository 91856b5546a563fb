#pragma once

#include "job/job.hpp"

namespace platen::cups {

// The PPD attribute that names the catalogue row.
inline constexpr const char* kModelAttribute = "PlatenModel";

// The job that a queue's PPD and a CUPS option string describe. Throws Error for a bad value.
Job read_job(const std::string& ppd_path, const std::string& options);

// The same for the queue that CUPS started this program for.
Job read_job(const std::string& options);

// The value of `name` in a CUPS option string, if it is there.
std::optional<std::string> given_option(const std::string& options, const char* name);

// The model of that queue. Null if it has no PPD, or that of another driver.
const Model* find_queue_model();

}  // namespace platen::cups
