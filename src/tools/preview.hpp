#pragma once

#include "job/job.hpp"

namespace platen {

// The PPD that came with this program.
std::string ppd_path(const Model& model);

// The job that `lp -o` would make of `options`, each "KEY=VALUE". Unlike CUPS, it refuses a
// keyword that nothing would read.
Job job_for(const Model& model, const std::vector<std::string>& options);

// Renders a document with the filters that CUPS would use, without a scheduler, and encodes it.
void encode_document(const Model& model, const std::vector<std::string>& options, int copies,
                     const std::string& path, const Sink& sink, const Warn& warn);

}  // namespace platen
