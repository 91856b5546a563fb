#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>

#include "cups/messages.hpp"
#include "os/cancel.hpp"
#include "os/file.hpp"
#include "subcommands.hpp"

namespace platen::cli {
namespace {

// The reader has had enough, as `head` does. That is no success, but needs no message.
struct OutputClosed {};

}  // namespace

void print_line(const std::string& line) {
  const std::string safe = one_line(line) + '\n';
  for (std::string_view rest = safe; !rest.empty();) {
    const ssize_t count = write(STDOUT_FILENO, rest.data(), rest.size());
    if (count >= 0) {
      rest.remove_prefix(static_cast<std::size_t>(count));
    } else if (errno == EPIPE) {
      throw OutputClosed();
    } else if (errno != EINTR) {
      throw Error("Cannot write to standard output: ", system_error_text());
    }
  }
}

void print_lines(const std::string& text) {
  for (const std::string& line : split(text, '\n')) print_line(line);
}

namespace {

constexpr int kUsageStatus = 2;
// What a shell gives for a program that a signal has ended.
constexpr int kSignalStatus = 128;
constexpr Flag kHelpFlag{'h', "help", "", "show this help"};

std::vector<Subcommand> subcommands() {
  return {add_command(),     models_command(), preview_command(), decode_command(),
          emulate_command(), status_command(), send_command(),    doctor_command()};
}

void print_overview() {
  print_lines(
      "Usage: platen COMMAND [ARGUMENT]...\n\nLabel, receipt and mobile printers for CUPS.\n");
  for (const Subcommand& command : subcommands()) {
    print_line(concat("  ", padded(command.name, 10), command.summary));
  }
  print_lines(
      "\nExample:\n  platen preview --help\n\n"
      "Exit status: 0 on success, 1 on failure, 2 for a wrong command line.");
}

void print_help(const Subcommand& command) {
  print_lines(concat("Usage: platen ", command.name, ' ', command.synopsis, "\n\n", command.summary,
                     ".\n"));
  for (const Flag& flag : command.flags) {
    const std::string letter = flag.letter == 0 ? "    " : concat('-', flag.letter, ", ");
    print_line(
        concat("  ", padded(concat(letter, "--", flag.name, ' ', flag.value), 28), flag.help));
  }
  print_lines(concat("\nExample:\n  ", command.example));
}

int run_subcommand(Subcommand& command, std::span<char* const> words) {
  command.flags.push_back(kHelpFlag);
  try {
    const Arguments arguments(command.flags, words);
    if (!arguments.has("help")) return command.run(arguments);
    print_help(command);
    return 0;
  } catch (const UsageError& error) {
    cups::report_error(concat(error.what(), " (see `platen ", command.name, " --help`)"));
    return kUsageStatus;
  }
}

int run(std::span<char* const> words) {
  const std::string_view name = words.empty() ? "" : words.front();
  if (name.empty() || name == "--help" || name == "-h" || name == "help") {
    print_overview();
    return name.empty() ? kUsageStatus : 0;
  }
  if (name == "--version") {
    print_line("platen " PLATEN_VERSION);
    return 0;
  }
  std::vector<std::string> names;
  for (Subcommand& command : subcommands()) {
    if (command.name == name) return run_subcommand(command, words.subspan(1));
    names.emplace_back(command.name);
  }
  cups::report_error(concat("There is no command \"", name, '"', suggestion(name, names)));
  return kUsageStatus;
}

int run_to_the_end(std::span<char* const> words) {
  try {
    return run(words);
  } catch (const OutputClosed&) {
    return kSignalStatus + SIGPIPE;
  } catch (const Cancelled&) {
    return kSignalStatus + SIGINT;
  }
}

}  // namespace
}  // namespace platen::cli

int main(int argc, char** argv) {
  return platen::cups::run_reporting(
      [&] { return platen::cli::run_to_the_end(std::span(argv, argc).subspan(1)); });
}
