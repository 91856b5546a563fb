#include "cups/library_guard.hpp"

#include <fcntl.h>
#include <unistd.h>

#include "cups/messages.hpp"
#include "job/limits.hpp"
#include "os/time_allowance.hpp"

namespace platen::cups {
namespace {

// A signal handler cannot compose text.
static_assert(kMostFittingSeconds == 60);
constexpr std::string_view kTooSlow =
    "ERROR: The document takes too long to draw; the limit is 60 s a page; -o Fit=None leaves it "
    "to CUPS\n";
constexpr std::string_view kAborted =
    "ERROR: The document is damaged, or drawing it needs more memory than there is\n";

void leave(int signal) {
  if (signal == SIGTERM || signal == SIGINT) _exit(0);
  const std::string_view line = signal == SIGABRT ? kAborted : kTooSlow;
  [[maybe_unused]] const ssize_t written = write(message_descriptor(), line.data(), line.size());
  _exit(1);
}

}  // namespace

LibraryGuard::LibraryGuard() : messages_(dup(STDERR_FILENO)) {
  const Descriptor nowhere(open("/dev/null", O_WRONLY | O_CLOEXEC));
  if (messages_ && nowhere) {
    send_messages_to(messages_.get());
    dup2(nowhere.get(), STDERR_FILENO);
  }
  struct sigaction action {};
  action.sa_handler = leave;
  for (const int signal : {SIGTERM, SIGINT, SIGABRT, SIGPROF, SIGXCPU}) {
    struct sigaction earlier {};
    sigaction(signal, &action, &earlier);
    earlier_actions_.emplace_back(signal, earlier);
  }
  allow_processor_time(kMostFittingSeconds);
}

LibraryGuard::~LibraryGuard() {
  allow_processor_time(0);
  for (const auto& [signal, earlier] : earlier_actions_) sigaction(signal, &earlier, nullptr);
  if (messages_) dup2(messages_.get(), STDERR_FILENO);
  send_messages_to(STDERR_FILENO);
}

}  // namespace platen::cups
