#include "os/process.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>

#ifdef __APPLE__
#include <crt_externs.h>
#include <mach-o/dyld.h>
#endif

#include "base/error.hpp"
#include "os/file.hpp"

namespace platen {
namespace {

char** environment() {
#ifdef __APPLE__
  return *_NSGetEnviron();
#else
  return environ;
#endif
}

// CUPS keeps its tools in sbin, which ordinary users do not have on their PATH.
std::string find_program(const std::string& name) {
  if (name.find('/') != std::string::npos) return name;
  const char* path = std::getenv("PATH");
  for (const std::string& folder :
       split(concat(path != nullptr ? path : "/usr/bin", ":/usr/local/sbin:/usr/sbin"), ':')) {
    std::string candidate = concat(folder, '/', name);
    if (access(candidate.c_str(), X_OK) == 0) return candidate;
  }
  throw Error("Cannot find the program ", name, "; is CUPS installed?");
}

}  // namespace

int run_program(const std::vector<std::string>& arguments, int output, int errors) {
  const std::string program = find_program(arguments.front());
  std::vector<char*> argv;
  argv.reserve(arguments.size() + 1);
  for (const std::string& argument : arguments) argv.push_back(const_cast<char*>(argument.c_str()));
  argv.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors, STDERR_FILENO);
  pid_t child = 0;
  const int failure =
      posix_spawn(&child, program.c_str(), &actions, nullptr, argv.data(), environment());
  posix_spawn_file_actions_destroy(&actions);
  if (failure != 0) {
    errno = failure;
    throw Error("Cannot run ", program, ": ", system_error_text());
  }
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) throw Error("Cannot wait for ", program, ": ", system_error_text());
  }
  constexpr int first_signal_status = 128;
  return WIFEXITED(status) ? WEXITSTATUS(status) : first_signal_status + WTERMSIG(status);
}

std::string program_folder() {
#ifdef __APPLE__
  char path[4096];
  std::uint32_t size = sizeof path;
  if (_NSGetExecutablePath(path, &size) != 0) throw Error("Cannot tell where this program is");
#else
  const char* path = "/proc/self/exe";
#endif
  std::error_code unreadable;
  return std::filesystem::canonical(path, unreadable).parent_path();
}

}  // namespace platen
