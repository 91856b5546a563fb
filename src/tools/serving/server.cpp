#include "tools/serving/server.hpp"

#include <sys/select.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>

#include "base/error.hpp"
#include "os/cancel.hpp"
#include "os/file.hpp"

namespace platen::serving {
namespace {

// Bounds the wait for a signal that comes just before the sleep.
constexpr Duration kLongestSleep = 250ms;
constexpr std::size_t kLongestLine = 1024;

}  // namespace

Server::Server(VirtualPrinter& printer, Port& port, const Clock& clock, PrintLine print_line,
               std::string status_file)
    : printer_(printer),
      port_(port),
      clock_(clock),
      print_line_(std::move(print_line)),
      status_file_(std::move(status_file)) {}

void Server::run() {
  watch_for_cancel();
  // In a shell's background, reading the terminal then fails and does not stop the process.
  std::signal(SIGTTIN, SIG_IGN);
  publish_status();
  print_line_(port_.uri());
  bool input_ready = false;
  while (!quitting_ && !cancel_requested()) {
    const Instant now = clock_.now();
    printer_.advance(now);
    if (input_ready) read_controls();
    Wakeup wakeup{now + kLongestSleep};
    port_.exchange(printer_, now, wakeup);
    publish_status();
    if (const std::optional<Instant> next = printer_.next_event()) wakeup.by(*next);
    input_ready = !quitting_ && sleep(std::move(wakeup));
  }
  printer_.advance(clock_.now());
  printer_.control("flush");
}

// On macOS poll() does not work on terminals.
bool Server::sleep(Wakeup wakeup) const {
  if (has_input_) wakeup.readable.push_back(STDIN_FILENO);
  fd_set readable;
  FD_ZERO(&readable);
  int highest = -1;
  for (const int descriptor : wakeup.readable) {
    FD_SET(descriptor, &readable);
    highest = std::max(highest, descriptor);
  }
  const Duration time = std::max<Duration>(wakeup.at - clock_.now(), 0us);
  timeval timeout{0, static_cast<suseconds_t>(time.count())};
  const int ready = select(highest + 1, &readable, nullptr, nullptr, &timeout);
  if (ready < 0 && errno != EINTR) throw Error("Cannot wait for the port: ", system_error_text());
  return ready > 0 && has_input_ && FD_ISSET(STDIN_FILENO, &readable);
}

void Server::read_controls() {
  std::array<char, kLongestLine> text{};
  const ssize_t count = read(STDIN_FILENO, text.data(), text.size());
  if (count < 0 && (errno == EINTR || errno == EAGAIN)) return;
  has_input_ = count > 0;
  for (const char letter : has_input_ ? std::string_view(text.data(), count) : "\n") {
    if (letter == '\n' && !partial_line_.empty()) {
      obey(one_line(std::exchange(partial_line_, {})));
    } else if (letter != '\n' && letter != '\r' && partial_line_.size() < kLongestLine) {
      partial_line_ += letter;
    }
  }
}

void Server::obey(const std::string& line) {
  if (line == "quit") {
    quitting_ = true;
  } else if (line == "drop") {
    port_.drop();
  } else {
    try {
      if (!port_.control(line)) printer_.control(line);
    } catch (const Error& error) {
      return print_line_(concat("error: ", error.what()));
    }
    port_.set_power(printer_.is_on());
  }
  publish_status();
  print_line_("ok: " + line);
}

// By renaming, so that a reader never sees half of it.
void Server::publish_status() {
  if (status_file_.empty()) return;
  const Bytes status = printer_.status_aside();
  if (status == std::exchange(published_, status)) return;
  const std::string draft = status_file_ + ".new";
  write_file(draft, as_bytes(status.empty() ? "" : to_hex(status) + '\n'));
  if (std::rename(draft.c_str(), status_file_.c_str()) != 0) {
    throw Error("Cannot write ", status_file_, ": ", system_error_text());
  }
}

}  // namespace platen::serving
