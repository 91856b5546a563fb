#include <netinet/in.h>

#include <cerrno>

#include "link/schemes.hpp"
#include "link/socket_link.hpp"
#include "os/clock.hpp"
#include "os/readiness.hpp"
#include "support/check.hpp"

using namespace platen;

namespace {

// Has the traits of RFCOMM, with a socket pair in place of the radio. Its first address is dead.
class PairLink final : public SocketLink {
 public:
  explicit PairLink(Clock& clock) : SocketLink({"the pair", "Pair it.", 1s, false}, clock) {}

  Descriptor printer;
  bool in_range = true;

 private:
  std::vector<SocketAddress> look_up() override { return {{.size = 0}, {.size = 1}}; }

  Descriptor dial(const SocketAddress& address) override {
    int ends[2];
    errno = EHOSTDOWN;
    if (!in_range || address.size == 0 || socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) return {};
    printer = Descriptor(ends[1]);
    make_non_blocking(ends[0]);
    return Descriptor(ends[0]);
  }
};

struct TcpPrinter {
  TcpPrinter() {
    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    socklen_t size = sizeof address;
    auto* generic = reinterpret_cast<sockaddr*>(&address);
    assert_int_equal(bind(listener.get(), generic, size), 0);
    getsockname(listener.get(), generic, &size);
    link =
        make_link(DeviceUri(concat("platen-tcp://127.0.0.1:", ntohs(address.sin_port))), {}, clock);
  }

  void switch_on() {
    listen(listener.get(), 1);
    while (!link->open(1s)) continue;
    connection = Descriptor(accept(listener.get(), nullptr, nullptr));
  }

  // Writes until the printer, which does not read, is full.
  std::size_t stall() const {
    const Bytes data(1 << 16, 'x');
    std::size_t total = 0;
    while (const std::size_t count = link->exchange(data, 100ms).written) total += count;
    return total;
  }

  SystemClock clock;
  Descriptor listener{socket(AF_INET, SOCK_STREAM, 0)};
  Descriptor connection;
  std::unique_ptr<Link> link;
};

}  // namespace

TEST(a_stream_link_talks_is_lost_and_comes_back) {
  SystemClock clock;
  PairLink link(clock);
  link.in_range = false;
  assert_error(link.open(1s), "Cannot connect to the pair");
  link.in_range = true;
  assert_true(link.open(1s));
  write_all(link.printer.get(), as_bytes("bye"), "the pair");
  link.printer = {};
  assert_text_equal(as_text(link.exchange(as_bytes("x"), 1s).received), "bye");
  assert_error(link.exchange({}, 1s), "Lost the connection to the pair");

  assert_true(link.open(1s));
  assert_int_equal(link.exchange(as_bytes("page"), 1s).written, 4);
  Bytes page(4);
  read_some(link.printer.get(), page, "the pair");
  assert_text_equal(as_text(page), "page");
  assert_true(link.finish(1s));
}

TEST(tcp_waits_for_a_stalled_printer_and_then_for_its_close) {
  TcpPrinter printer;
  assert_error(while (!printer.link->open(1s)) continue, "Cannot connect to 127.0.0.1:");
  printer.switch_on();
  const std::size_t total = printer.stall();
  assert_true(printer.link->unsent() > 0);
  assert_false(printer.link->finish(10ms));

  Bytes buffer(1 << 16);
  std::size_t received = 0;
  for (std::size_t count = 1; count > 0;) {
    assert_false(printer.link->finish(1ms));
    if (!wait_until_ready({printer.connection.get()}, {}, 0s)) continue;
    count = read_some(printer.connection.get(), buffer, "the job");
    received += count;
  }
  assert_int_equal(received, total);
  printer.connection = {};
  assert_true(printer.link->finish(30s));
}

TEST(tcp_reports_a_close_before_the_end) {
  TcpPrinter printer;
  printer.switch_on();
  printer.stall();
  printer.connection = {};
  assert_error(printer.link->finish(30s), "before it had all the data");
}

TEST(tcp_reports_a_reset_over_data_that_was_acknowledged) {
  TcpPrinter printer;
  printer.switch_on();
  assert_int_equal(printer.link->exchange(as_bytes("page"), 1s).written, 4);
  while (printer.link->unsent() > 0) printer.link->exchange({}, 1s);
  assert_false(printer.link->finish(1ms));
  printer.connection = {};
  assert_error(printer.link->finish(30s), "the printer reset it");
}

TEST(tcp_knows_how_much_a_small_stack_can_hold_unread) {
  for (const int buffer : {2048, 4096, 8192}) {
    TcpPrinter printer;
    setsockopt(printer.listener.get(), SOL_SOCKET, SO_RCVBUF, &buffer, sizeof buffer);
    printer.switch_on();
    const std::size_t written = printer.stall();
    assert_in_range(written - printer.link->unsent(), 1, printer.link->at_risk());
  }
}

TEST(tcp_closes_without_a_reset_over_unread_replies) {
  TcpPrinter printer;
  printer.switch_on();
  assert_int_equal(printer.link->exchange(as_bytes("page"), 1s).written, 4);
  write_all(printer.connection.get(), as_bytes("status"), "the reply");
  printer.clock.sleep(20ms);
  printer.link->close();
  assert_text_equal(as_text(read_all(printer.connection.get(), "the job")), "page");
}
