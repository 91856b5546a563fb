#pragma once

#include "job/job.hpp"

namespace platen::commands {

// One label for the job's stock: the model and stock by name, a frame on the printable edge, and
// millimetre rulers whose 0 is the middle of the paper. The crease of a label folded in half
// crosses a ruler at the number to add to OffsetX or OffsetY.
void print_test_label(const Job& job, const Sink& sink, const Warn& warn);

}  // namespace platen::commands
