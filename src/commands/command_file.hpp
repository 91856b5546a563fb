#pragma once

#include "printers/upkeep.hpp"

// CUPS's command files (application/vnd.cups-command), and the commands that a model takes.
namespace platen::commands {

inline constexpr const char* kMediaType = "application/vnd.cups-command";
inline constexpr std::string_view kFirstLine = "#CUPS-COMMAND";

enum class Verb { status, levels, test_page, configure, clean, feed, cut, open_drawer };

struct Name {
  Verb verb;
  std::string_view in_file;  // as in *cupsCommands
  std::string_view typed;    // for `platen send`
};

std::span<const Name> all_names();
const Name& name_of(Verb verb);

Upkeep upkeep_of(const Model& model);
bool takes(const Model& model, Verb verb);

// The value of *cupsCommands.
std::string declared_commands(const Model& model);

struct Request {
  Verb verb;
  std::optional<int> pin;  // of the drawer, if the file names one
};

// Throws Error for the first line that `model` cannot obey, so that no half of a file is run.
std::vector<Request> read_command_file(const Model& model, std::string_view text);

// A file of one command.
std::string command_file(Verb verb, std::string_view argument = "");

}  // namespace platen::commands
