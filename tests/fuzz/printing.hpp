#pragma once

#include "input.hpp"
#include "job/job.hpp"

namespace platen::fuzz {

// Prints `source`. Even after an Error, what was sent must be whole commands of the manual that
// the strict emulator accepts. Throws Enough rather than work through large or many pages.
void print_and_check(const Job& job, PageSource& source);

}  // namespace platen::fuzz
