#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

#include <cstdlib>

#include "link/serial_link.hpp"
#include "os/file.hpp"
#include "os/readiness.hpp"
#include "support/check.hpp"

using namespace platen;

namespace {

struct SteppedClock final : Clock {
  Instant now() const override { return time; }
  void sleep(Duration duration) override { time += duration; }
  Instant time{1s};
};

struct Terminal {
  Terminal() {
    assert_true(grantpt(master.get()) == 0 && unlockpt(master.get()) == 0);
    path = ptsname(master.get());
  }

  std::unique_ptr<Link> link(const std::string& parameters, const char* scheme = "platen-serial:") {
    auto made = make_link(DeviceUri(scheme + path + parameters), {}, clock);
    assert_true(made->open(0s));
    return made;
  }

  Bytes read(std::size_t count) const {
    Bytes bytes(count);
    for (std::size_t have = 0; have < count;) {
      assert_true(wait_until_ready({master.get()}, {}, 30s));
      have += read_some(master.get(), std::span(bytes).subspan(have), "the terminal");
    }
    return bytes;
  }

  Descriptor master{posix_openpt(O_RDWR | O_NOCTTY)};
  std::string path;
  SteppedClock clock;
};

// What open() throws, after "down: " if waiting may help.
std::string failure(const std::string& path) {
  SteppedClock clock;
  try {
    make_link(DeviceUri("platen-serial:" + path), {}, clock)->open(0s);
  } catch (const LinkDown& down) {
    return concat("down: ", down.what());
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

}  // namespace

TEST(serial_output_keeps_the_wire_full_and_no_more) {
  for (const int baud : {9600, 115200}) {
    Terminal terminal;
    const auto link = terminal.link(concat("?parity=even&baud=", baud));
    const Bytes data(4096, 'x');
    std::size_t written = 0;
    for (int milliseconds = 0; milliseconds < 1000; milliseconds += 5) {
      const std::size_t count = link->exchange(data, 0s).written;
      terminal.read(count);
      written += count;
      const std::size_t on_wire = baud / 11.0 * milliseconds / 1000;
      assert_in_range(written, on_wire + kSerialLead - 40, on_wire + kSerialLead + 3);
      assert_in_range(link->unsent(), kSerialLead - 40, kSerialLead);
      terminal.clock.sleep(5ms);
    }
    assert_false(link->finish(0s));
    terminal.clock.sleep(300ms);
    assert_true(link->finish(0s));
  }
}

TEST(serial_passes_every_byte_both_ways_even_with_soft_flow) {
  Terminal terminal;
  const auto link = terminal.link("?flow=soft");
  Bytes all;
  for (int byte = 0; byte < 256; ++byte) all.push_back(low_byte(byte));
  write_all(terminal.master.get(), all, "the terminal");
  Bytes received;
  while (received.size() < all.size()) append(received, link->exchange({}, 1s).received);
  assert_bytes_equal(received, all);
  for (ByteView rest = all; !rest.empty(); terminal.clock.sleep(1s)) {
    rest = rest.subspan(link->exchange(rest, 0s).written);
  }
  assert_bytes_equal(terminal.read(all.size()), all);
}

TEST(serial_sets_the_line) {
  Terminal terminal;
  const auto link = terminal.link("?baud=38400+flow=hard+stop=2");
  termios mode{};
  assert_int_equal(tcgetattr(terminal.master.get(), &mode), 0);
  assert_int_equal(cfgetospeed(&mode), B38400);
  assert_int_equal(mode.c_cflag & (CRTSCTS | CSTOPB), CRTSCTS | CSTOPB);
}

TEST(serial_forgets_what_came_before_it_opened) {
  Terminal terminal;
  const Descriptor holder(open(terminal.path.c_str(), O_RDWR | O_NOCTTY));
  const auto link = terminal.link("?parity=even");
  write_all(terminal.master.get(), as_bytes("old"), "the terminal");
  assert_true(wait_until_ready({holder.get()}, {}, 30s));
  link->close();
  assert_true(link->open(0s));
  write_all(terminal.master.get(), as_bytes("!"), "the terminal");
  assert_text_equal(as_text(link->exchange({}, 1s).received), "!");
}

TEST(serial_ports_that_cannot_be_used_are_named) {
  Terminal terminal;
  const auto link = terminal.link("");
  assert_true(
      failure(terminal.path).starts_with("down: The serial port " + terminal.path + " is busy"));
  assert_true(failure("/dev/platen-none")
                  .starts_with("down: Cannot open the serial port /dev/platen-none"));
  assert_true(failure("/dev/null").starts_with("/dev/null is not a serial port"));
  assert_true(failure("/dev").starts_with("/dev is not a serial port"));
  terminal.master = {};
  assert_error(link->exchange({}, 0s), "has gone. Plug it in");
}

TEST(a_bluetooth_serial_device_is_not_paced) {
  Terminal terminal;
  assert_int_equal(terminal.link("", "platen-bluetooth:")->exchange(Bytes(900), 0s).written, 900);
}
