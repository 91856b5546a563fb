#include "tools/serving/tcp_port.hpp"

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>

#include <cerrno>

#include "base/error.hpp"
#include "os/file.hpp"

namespace platen::serving {
namespace {

constexpr int kSocketBuffer = 4096;
constexpr int kBacklog = 16;
constexpr std::size_t kLongestRead = 65536;
constexpr Duration kStallCheck = 20ms;

// The host has sent its last byte, which may still be unread.
#ifdef POLLRDHUP
constexpr short kHostClosed = POLLRDHUP;
#else
constexpr short kHostClosed = POLLHUP;
#endif

template <typename Value>
void set_option(const Descriptor& socket, int level, int name, const Value& value) {
  setsockopt(socket.get(), level, name, &value, sizeof value);
}

template <typename Address>
bool bind_to(const Descriptor& socket, Address& address) {
  auto* generic = reinterpret_cast<sockaddr*>(&address);
  socklen_t size = sizeof address;
  return bind(socket.get(), generic, size) == 0 && getsockname(socket.get(), generic, &size) == 0;
}

class TcpPort final : public Port {
 public:
  TcpPort(const TcpSetup& setup, Tray& tray) : setup_(setup), tray_(tray) { set_listening(true); }

  std::string uri() const override { return "platen-tcp://" + address(); }

  void exchange(VirtualPrinter& printer, Instant now, Wakeup& wakeup) override {
    if (connection_) take_data(printer);
    send_replies(printer.take_replies());
    if (!connection_ && listening_) accept_host();
    if (!connection_) {
      if (listening_) wakeup.readable.push_back(listener_.get());
    } else if (printer.room() > 0) {
      wakeup.readable.push_back(connection_.get());
    } else {
      wakeup.by(now + kStallCheck);
    }
  }

  void drop() override {
    if (!connection_) return;
    set_option(connection_, SOL_SOCKET, SO_LINGER, linger{1, 0});
    hang_up("connection reset");
  }

  void set_power(bool on) override {
    on_ = on;
    if (!on) drop();
    if (!connection_) set_listening(on);
  }

 private:
  std::string address() const { return concat(setup_.ipv6 ? "[::1]:" : "127.0.0.1:", setup_.port); }

  // A socket that is only bound refuses connections, and keeps the port ours.
  void set_listening(bool listening) {
    if (listening == listening_) return;
    listening_ = listening;
    if (!listening || !listener_) bind_listener();
    if (listening && listen(listener_.get(), kBacklog) != 0) fail();
  }

  void bind_listener() {
    listener_ = {};
    listener_ = Descriptor(socket(setup_.ipv6 ? AF_INET6 : AF_INET, SOCK_STREAM, 0));
    if (!listener_) fail();
    set_non_blocking(listener_.get());
    set_option(listener_, SOL_SOCKET, SO_REUSEADDR, 1);
    set_option(listener_, SOL_SOCKET, SO_RCVBUF, kSocketBuffer);
    const std::uint16_t port = htons(static_cast<std::uint16_t>(setup_.port));
    sockaddr_in6 six{.sin6_family = AF_INET6, .sin6_port = port, .sin6_addr = in6addr_loopback};
    sockaddr_in four{.sin_family = AF_INET, .sin_port = port, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    if (!(setup_.ipv6 ? bind_to(listener_, six) : bind_to(listener_, four))) fail();
    setup_.port = ntohs(setup_.ipv6 ? six.sin6_port : four.sin_port);
  }

  [[noreturn]] void fail() const {
    const std::string why = system_error_text();
    throw Error("Cannot listen on ", address(), ": ", why);
  }

  void accept_host() {
    connection_ = Descriptor(accept(listener_.get(), nullptr, nullptr));
    if (!connection_) return;
    set_non_blocking(connection_.get());
    set_option(connection_, IPPROTO_TCP, TCP_NODELAY, 1);
    if (setup_.refuses_second) set_listening(false);
    tray_.add_event("connection opened");
  }

  // Listens first, for a host that connects again as soon as it sees the close.
  void hang_up(std::string event) {
    set_listening(on_);
    connection_ = {};
    tray_.add_event(std::move(event));
  }

  void take_data(VirtualPrinter& printer) {
    if (printer.room() == 0) return watch_stalled_host();
    Bytes bytes(std::min(printer.room(), kLongestRead));
    const ssize_t count = recv(connection_.get(), bytes.data(), bytes.size(), 0);
    if (count > 0) return printer.receive(ByteView(bytes).first(static_cast<std::size_t>(count)));
    if (count == 0) {
      send_replies(printer.take_replies());
      hang_up("connection closed");
    } else if (errno != EAGAIN && errno != EINTR) {
      hang_up("connection reset by the host");
    }
  }

  void watch_stalled_host() {
    pollfd state{connection_.get(), kHostClosed, 0};
    if (poll(&state, 1, 0) <= 0) return;
    if ((state.revents & POLLERR) != 0) return hang_up("connection reset by the host");
    int unread = 0;
    ioctl(connection_.get(), FIONREAD, &unread);
    if (unread == 0) return hang_up("connection closed");
    if (!setup_.drops_unread) return;
    tray_.add_event(concat("dropped ", unread, " unread bytes"));
    drop();
  }

  // What a host does not read is lost once its socket is full.
  void send_replies(const Bytes& replies) const {
    if (connection_ && !replies.empty()) send(connection_.get(), replies.data(), replies.size(), 0);
  }

  TcpSetup setup_;
  Tray& tray_;
  bool on_ = true;
  bool listening_ = false;
  Descriptor listener_;
  Descriptor connection_;
};

}  // namespace

std::unique_ptr<Port> open_tcp_port(const TcpSetup& setup, Tray& tray) {
  return std::make_unique<TcpPort>(setup, tray);
}

}  // namespace platen::serving
