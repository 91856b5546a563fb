#pragma once

#include <optional>

#include "os/file.hpp"

namespace platen::cups {

// The command line of a filter or backend: job user title copies options [file].
struct Invocation {
  // Throws Error, with the usage, if the arguments are not of that form.
  Invocation(std::string_view program, std::span<char* const> argv);

  // The file or else standard input.
  Descriptor open_input() const;

  std::string job_id;
  int copies = 1;
  std::string options;
  // Only the first program of a job gets a file.
  std::optional<std::string> file;
};

}  // namespace platen::cups
