#include "cups/invocation.hpp"

#include <unistd.h>

#include "base/error.hpp"
#include "job/limits.hpp"

namespace platen::cups {

Invocation::Invocation(std::string_view program, std::span<char* const> argv) {
  if (argv.size() != 6 && argv.size() != 7) {
    throw Error("Usage: ", program, " JOB USER TITLE COPIES OPTIONS [FILE]");
  }
  job_id = argv[1];
  copies = parse_int(argv[4]).value_or(0);
  if (copies < 1 || copies > kMostCopies) {
    throw Error("Cannot print \"", argv[4], "\" copies; ask for 1 to ", kMostCopies);
  }
  options = argv[5];
  if (argv.size() == 7) file = argv[6];
}

Descriptor Invocation::open_input() const {
  return file ? open_to_read(*file) : Descriptor(dup(STDIN_FILENO));
}

}  // namespace platen::cups
