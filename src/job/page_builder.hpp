#pragma once

#include "job/job.hpp"

namespace platen {

// Reads the source's current page into the dots or the PNG that the encoder takes.
Page build_page(const Job& job, PageSource& source, const Warn& warn);

}  // namespace platen
