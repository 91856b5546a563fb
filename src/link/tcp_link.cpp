#include "link/tcp_link.hpp"

#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>

#include <array>
#include <cstring>
#include <random>

#include "link/snmp.hpp"
#include "link/socket_link.hpp"
#include "link/tcp_window.hpp"
#include "os/readiness.hpp"

namespace platen {
namespace {

constexpr int kRawPort = 9100;
constexpr int kSnmpPort = 161;
// Enough to fill a local network, and little to wait for after a cancel.
constexpr int kSendBufferBytes = 32 * 1024;
constexpr std::size_t kAssumedWindow = 8192;
// A wider one is taken for a full operating system's, which reads all that came before a close.
constexpr std::size_t kWidestSmallWindow = 32768;

struct SnmpSettings {
  std::string oid;  // empty if SNMP is not used
  std::string community;
  int port = kSnmpPort;
};

void set_option(const Descriptor& socket, int level, int name, int value) {
  setsockopt(socket.get(), level, name, &value, sizeof value);
}

// A printer that lost power is noticed in 20 s. One that only stopped reading still answers the
// probes, and may take as long as it likes.
void keep_alive(const Descriptor& socket) {
  set_option(socket, SOL_SOCKET, SO_KEEPALIVE, 1);
#ifdef __APPLE__
  set_option(socket, IPPROTO_TCP, TCP_KEEPALIVE, 5);
#else
  set_option(socket, IPPROTO_TCP, TCP_KEEPIDLE, 5);
#endif
  set_option(socket, IPPROTO_TCP, TCP_KEEPINTVL, 3);
  set_option(socket, IPPROTO_TCP, TCP_KEEPCNT, 5);
}

// Keepalive rests while data is unacknowledged, and the kernel then tries for a quarter of an hour.
bool goes_unanswered([[maybe_unused]] int socket) {
#ifdef __linux__
  tcp_info info{};
  socklen_t size = sizeof info;
  return getsockopt(socket, IPPROTO_TCP, TCP_INFO, &info, &size) == 0 &&
         info.tcpi_retransmits >= 3 && info.tcpi_last_ack_recv > info.tcpi_rto;
#else
  return false;
#endif
}

// Of a new connection. A stack may hold more than it first offers: Linux up to twice as much.
std::size_t most_at_risk(int socket) {
  const std::size_t window = peer_window(socket).value_or(kAssumedWindow);
  return window <= kWidestSmallWindow ? 2 * window : 0;
}

SocketAddress at_port(SocketAddress address, int port) {
  const in_port_t number = htons(static_cast<std::uint16_t>(port));
  if (address.storage.ss_family == AF_INET6) {
    reinterpret_cast<sockaddr_in6&>(address.storage).sin6_port = number;
  } else {
    reinterpret_cast<sockaddr_in&>(address.storage).sin_port = number;
  }
  return address;
}

SocketTraits tcp_traits(const std::string& host, int port) {
  const bool is_ipv6 = host.find(':') != std::string::npos;
  return {concat(is_ipv6 ? concat('[', host, ']') : host, ':', port),
          "Check that the printer is on and connected, and that this is its address.", 4s, true};
}

class TcpLink final : public SocketLink {
 public:
  TcpLink(const std::string& host, int port, SnmpSettings snmp, Clock& clock)
      : SocketLink(tcp_traits(host, port), clock),
        host_(host),
        port_(port),
        snmp_(std::move(snmp)) {}

  bool ask_aside() override {
    if (snmp_.oid.empty() || connection() < 0) return false;
    // A connected datagram socket hears nobody else.
    if (!agent_) {
      agent_ = start_connecting(Descriptor(socket(peer().storage.ss_family, SOCK_DGRAM, 0)),
                                at_port(peer(), snmp_.port));
    }
    if (!agent_) return false;
    awaited_ = snmp::Get{snmp_.community, snmp_.oid, next_id_++};
    const Bytes request = snmp::encode(*awaited_);
    send(agent_.get(), request.data(), request.size(), 0);
    return true;
  }

  std::size_t at_risk() const override { return at_risk_.value_or(0); }

  void close() override {
    at_risk_.reset();
    agent_ = {};
    awaited_.reset();
    SocketLink::close();
  }

 private:
  std::vector<SocketAddress> look_up() override {
    addrinfo wanted{};
    wanted.ai_socktype = SOCK_STREAM;
    addrinfo* first = nullptr;
    if (const int error = getaddrinfo(host_.c_str(), concat(port_).c_str(), &wanted, &first)) {
      throw LinkDown("Cannot find ", host_, ": ", gai_strerror(error),
                     ". Check the name in the device URI, and that the printer is on.");
    }
    const std::unique_ptr<addrinfo, decltype(&freeaddrinfo)> owner(first, freeaddrinfo);
    std::vector<SocketAddress> addresses;
    for (const addrinfo* entry = first; entry != nullptr; entry = entry->ai_next) {
      addresses.push_back({.size = entry->ai_addrlen});
      std::memcpy(&addresses.back().storage, entry->ai_addr, entry->ai_addrlen);
    }
    return addresses;
  }

  Descriptor dial(const SocketAddress& address) override {
    Descriptor stream(socket(address.storage.ss_family, SOCK_STREAM, 0));
    if (!stream) return {};
    set_option(stream, IPPROTO_TCP, TCP_NODELAY, 1);
    set_option(stream, SOL_SOCKET, SO_SNDBUF, kSendBufferBytes);
    keep_alive(stream);
    return start_connecting(std::move(stream), address);
  }

  Exchange transfer(ByteView outgoing) override {
    if (!at_risk_) at_risk_ = most_at_risk(connection());
    Exchange result = SocketLink::transfer(outgoing);
    if (agent_) result.aside = read_agent();
    if (result.written == 0 && goes_unanswered(connection())) {
      result.interruption = concat(traits().name, " does not answer. ", traits().remedy);
    }
    return result;
  }

  void await(std::size_t outgoing, Duration patience) override {
    wait_until_ready({connection(), agent_.get()}, {outgoing > 0 ? connection() : -1}, patience);
  }

  Bytes read_agent() {
    std::array<Byte, 2048> datagram;
    const ssize_t size = recv(agent_.get(), datagram.data(), datagram.size(), 0);
    if (size <= 0 || !awaited_) return {};
    std::optional<Bytes> value = snmp::answer_to(*awaited_, ByteView(datagram).first(size));
    if (!value) return {};
    awaited_.reset();
    return std::move(*value);
  }

  std::string host_;
  int port_;
  SnmpSettings snmp_;
  std::optional<std::size_t> at_risk_;
  Descriptor agent_;
  std::optional<snmp::Get> awaited_;
  std::uint32_t next_id_ = std::random_device()() >> 2;
};

}  // namespace

std::unique_ptr<Link> make_tcp_link(const DeviceUri& uri, const LinkDefaults& defaults,
                                    Clock& clock) {
  if (uri.host.empty() || !uri.path.empty()) {
    uri.refuse(concat("write it as ", uri.scheme, "://HOST or ", uri.scheme, "://HOST:PORT"));
  }
  std::vector<std::string> names{"snmp", "snmp-port", "community"};
  if (uri.scheme == "socket") names.insert(names.end(), {"waiteof", "contimeout"});
  uri.allow_only(names);
  SnmpSettings snmp{std::string(uri.flag("snmp").value_or(true) ? defaults.status_oid : ""),
                    uri.parameter("community").value_or("public"),
                    uri.number("snmp-port", 1, 65535).value_or(kSnmpPort)};
  return std::make_unique<TcpLink>(uri.host, uri.port.value_or(kRawPort), std::move(snmp), clock);
}

}  // namespace platen
