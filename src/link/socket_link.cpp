#include "link/socket_link.hpp"

#include <sys/ioctl.h>

#include <array>
#include <cerrno>
#include <cstring>

#include "os/readiness.hpp"

namespace platen {
namespace {

using Buffer = std::array<Byte, 4096>;

int pending_error(int socket) {
  int error = 0;
  socklen_t size = sizeof error;
  return getsockopt(socket, SOL_SOCKET, SO_ERROR, &error, &size) == 0 ? error : errno;
}

}  // namespace

Descriptor SocketLink::start_connecting(Descriptor socket, const SocketAddress& address) {
  if (!socket) return {};
  make_non_blocking(socket.get());
  if (connect(socket.get(), address.get(), address.size) == 0) return socket;
  const int error = errno;
  if (error != EINPROGRESS && error != EINTR) socket = {};
  errno = error;
  return socket;
}

// One address at a time, since a printer may take only one connection.
bool SocketLink::open(Duration patience) {
  if (state_ == State::open) return true;
  if (state_ != State::connecting) {
    close();
    addresses_ = look_up();
    state_ = State::connecting;
  }
  const Instant deadline = now() + patience;
  while (true) {
    while (!socket_) dial_next();
    if (wait_until_ready({}, {socket_.get()}, std::min(deadline, connect_deadline_) - now())) {
      const int error = pending_error(socket_.get());
      if (error == 0) break;
      give_up_address(error);
    } else if (now() >= connect_deadline_) {
      give_up_address(ETIMEDOUT);
    } else {
      return false;
    }
  }
  state_ = State::open;
  return true;
}

void SocketLink::dial_next() {
  Descriptor socket = dial(peer());
  if (!socket) return give_up_address(errno);
  socket_ = std::move(socket);
  connect_deadline_ = now() + traits_.connect_time;
}

void SocketLink::give_up_address(int error) {
  socket_ = {};
  addresses_.erase(addresses_.begin());
  if (!addresses_.empty()) return;
  state_ = State::closed;
  throw LinkDown("Cannot connect to ", traits_.name, ": ", std::strerror(error), ". ",
                 traits_.remedy);
}

Exchange SocketLink::transfer(ByteView outgoing) {
  if (!socket_ || state_ == State::connecting) lose("it is not open");
  Exchange result;
  Buffer buffer;
  const ssize_t count = recv(socket_.get(), buffer.data(), buffer.size(), 0);
  if (count == 0) lose("the printer closed it");
  if (count < 0 && !should_try_again()) lose(system_error_text());
  if (count > 0) result.received.assign(buffer.begin(), buffer.begin() + count);
  if (outgoing.empty()) return result;

  const ssize_t sent = send(socket_.get(), outgoing.data(), outgoing.size(), MSG_NOSIGNAL);
  // The printer's last words come first: the next call meets the failure again.
  if (sent < 0 && !should_try_again() && count < 0) lose(system_error_text());
  if (sent > 0) result.written = static_cast<std::size_t>(sent);
  return result;
}

void SocketLink::await(std::size_t outgoing, Duration patience) {
  wait_until_ready({socket_.get()}, {outgoing > 0 ? socket_.get() : -1}, patience);
}

std::size_t SocketLink::queued(int socket) const {
  int count = 0;
#ifdef SO_NWRITE
  socklen_t size = sizeof count;
  getsockopt(socket, SOL_SOCKET, SO_NWRITE, &count, &size);
#else
  ioctl(socket, TIOCOUTQ, &count);
#endif
  return static_cast<std::size_t>(std::max(count, 0));
}

std::size_t SocketLink::unsent() { return state_ == State::open ? queued(socket_.get()) : 0; }

bool SocketLink::finish(Duration patience) {
  if (state_ == State::closed || state_ == State::connecting) lose("it is not open");
  const Instant deadline = now() + patience;
  while (unsent() > 0) {
    const bool ended = has_ended();
    if (unsent() == 0) break;
    if (ended) lose("the printer closed it before it had all the data");
    if (now() >= deadline) return false;
    wait_until_ready({socket_.get()}, {}, std::min<Duration>(2ms, deadline - now()));
  }
  if (state_ == State::open) {
    if (traits_.half_closes) shutdown(socket_.get(), SHUT_WR);
    state_ = traits_.half_closes ? State::half_closed : State::finished;
  }
  while (state_ == State::half_closed && !has_ended()) {
    if (now() >= deadline || !wait_until_ready({socket_.get()}, {}, deadline - now())) return false;
  }
  // This is how a stack says that it threw data away (RFC 1122, 4.2.2.13).
  if (was_reset_) lose("the printer reset it, perhaps before it had read all the data");
  state_ = State::finished;
  return true;
}

// Discards what has arrived.
bool SocketLink::has_ended() {
  constexpr int most_reads = 64;
  Buffer buffer;
  for (int i = 0; i < most_reads; ++i) {
    const ssize_t count = recv(socket_.get(), buffer.data(), buffer.size(), 0);
    if (count > 0) continue;
    if (count < 0 && should_try_again()) return false;
    was_reset_ = was_reset_ || count < 0;
    return true;
  }
  return false;
}

void SocketLink::hang_up() {
  // Closing over unread input sends a reset, at which a printer may drop what it holds.
  if (socket_) has_ended();
  socket_ = {};
  state_ = State::closed;
  was_reset_ = false;
}

void SocketLink::lose(std::string_view cause) {
  close();
  throw LinkDown("Lost the connection to ", traits_.name, ": ", cause, ". ", traits_.remedy);
}

}  // namespace platen
