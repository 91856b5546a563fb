#include "os/readiness.hpp"

#include <fcntl.h>
#include <sys/select.h>

#include <algorithm>
#include <cerrno>

#include "base/error.hpp"
#include "os/file.hpp"

namespace platen {

// poll() does not work on terminals on macOS.
bool wait_until_ready(std::initializer_list<int> readable, std::initializer_list<int> writable,
                      Duration patience) {
  int highest = -1;
  const auto set_of = [&](std::initializer_list<int> descriptors) {
    fd_set set;
    FD_ZERO(&set);
    for (const int descriptor : descriptors) {
      if (descriptor >= FD_SETSIZE) throw Error("Too many files are open");
      if (descriptor >= 0) FD_SET(descriptor, &set);
      highest = std::max(highest, descriptor);
    }
    return set;
  };
  fd_set reads = set_of(readable);
  fd_set writes = set_of(writable);
  patience = std::max(patience, Duration::zero());
  timeval limit{static_cast<time_t>(patience / 1s), static_cast<suseconds_t>(patience % 1s / 1us)};
  const int ready = select(highest + 1, &reads, &writes, nullptr, &limit);
  if (ready < 0 && errno != EINTR) throw Error("Cannot wait for data: ", system_error_text());
  return ready > 0;
}

bool should_try_again() { return errno == EAGAIN || errno == EINTR || errno == ENOBUFS; }

int make_non_blocking(int descriptor) {
  const int flags = fcntl(descriptor, F_GETFL);
  if (flags >= 0) fcntl(descriptor, F_SETFL, flags | O_NONBLOCK);
  return flags;
}

}  // namespace platen
