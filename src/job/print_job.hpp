#pragma once

#include "job/job.hpp"

namespace platen {

// Encodes every page of `source`. After bad input the pages before it are printed and the job is
// ended properly, and then the Error is passed on. With `share`, a colour page's picture goes
// there in place of `sink`.
void print_job(const Job& job, PageSource& source, const Sink& sink, const Warn& warn,
               const SharingSink& share = {});

}  // namespace platen
