#pragma once

#include "arguments.hpp"

namespace platen::cli {

struct Subcommand {
  std::string_view name;
  std::string_view synopsis;
  std::string_view summary;
  std::vector<Flag> flags;
  std::string_view example;
  int (*run)(const Arguments&);
};

inline constexpr Flag kModelFlag{'m', "model", "MODEL", "the printer; see `platen models`"};
inline constexpr Flag kOptionFlag{'o', "option", "OPTION=VALUE",
                                  "as for lp; see `platen models MODEL`"};

// Writes a line to standard output, or throws Error. Control characters are replaced.
void print_line(const std::string& line);
// For text whose line ends are all our own.
void print_lines(const std::string& text);

Subcommand add_command();
Subcommand models_command();
Subcommand preview_command();
Subcommand decode_command();
Subcommand emulate_command();
Subcommand status_command();
Subcommand send_command();
Subcommand doctor_command();

}  // namespace platen::cli
