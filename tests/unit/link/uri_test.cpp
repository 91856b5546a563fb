#include <unistd.h>

#include "link/discovery.hpp"
#include "link/schemes.hpp"
#include "os/clock.hpp"
#include "os/file.hpp"
#include "support/check.hpp"

using namespace platen;

TEST(uri_gives_host_port_and_parameters) {
  const DeviceUri uri("Platen-TCP://printer.example:9101/?SNMP=no+community=a%26b&model=x");
  assert_text_equal(uri.scheme, "platen-tcp");
  assert_text_equal(uri.host, "printer.example");
  assert_true(uri.port == 9101 && uri.path.empty());
  assert_true(uri.flag("snmp") == false && uri.parameter("community") == "a&b");
  assert_true(uri.parameter("model") == "x" && !uri.parameter("channel"));
}

TEST(uri_takes_ipv6_in_both_spellings) {
  assert_text_equal(DeviceUri("platen-tcp://[::1]:91").host, "::1");
  assert_text_equal(DeviceUri("platen-tcp://[fe80::1%25eth0]").host, "fe80::1%eth0");
  assert_text_equal(DeviceUri("platen-tcp://[v1.fe80::1+eth0]").host, "fe80::1%eth0");
}

TEST(any_path_survives_a_uri) {
  const std::string path = "/dev/serial/by-id/usb-A+B \"?%\xC3\xA9";
  assert_text_equal(DeviceUri("platen-serial:" + percent_encoded(path) + "?baud=9600").path, path);
  assert_text_equal(DeviceUri("platen-serial:///dev/ttyS0").path, "/dev/ttyS0");
}

TEST(bad_uris_name_the_remedy) {
  const std::pair<const char*, const char*> cases[] = {
      {"printer", "begin it with a scheme"},
      {"lpd://printer", "platen-tcp, platen-serial"},
      {"platen-tcp://", "platen-tcp://HOST"},
      {"platen-tcp://printer/queue", "platen-tcp://HOST"},
      {"platen-tcp://printer:0", "1 to 65535"},
      {"platen-tcp://printer:http", "1 to 65535"},
      {"platen-tcp://::1", "in brackets"},
      {"platen-tcp://[::1", "with ]"},
      {"platen-tcp://printer?snmp=maybe", "use true, false"},
      {"platen-tcp://printer?snmp=no&snmp=yes", "give snmp once"},
      {"platen-tcp://printer?baud=9600", "no parameter \"baud\"; use snmp"},
      {"platen-serial://dev/ttyS0", "platen-serial:/dev/PORT"},
      {"platen-serial:/dev/tty%4", "two hex digits"},
      {"platen-serial:/dev/tty%00", "two hex digits"},
      {"platen-serial:/dev/ttyS0?baud=9601", "use 1200, 2400"},
      {"platen-serial:/dev/ttyS0?bits=7", "use 8"},
      {"platen-serial:/dev/ttyS0?parity=mark", "use none, even, odd"},
      {"platen-bluetooth://AA-BB-CC-DD-EE", "AA-BB-CC-DD-EE-FF"},
      {"platen-bluetooth://AA-BB-CC-DD-EE-GG", "AA-BB-CC-DD-EE-FF"},
      {"platen-bluetooth://AA:BB:CC:DD:EE:FF", "with hyphens"},
  };
  SystemClock clock;
  for (const auto& bad : cases)
    assert_error(make_link(DeviceUri(bad.first), {}, clock), bad.second);
}

TEST(stock_uris_make_links) {
  SystemClock clock;
  const auto link = [&](const char* uri) {
    return make_link(DeviceUri(uri), {{.flow = Flow::soft}}, clock);
  };
  assert_false(link("socket://printer?waiteof=false")->has_soft_flow());
  assert_true(link("serial:/dev/ttyS0?baud=9600+bits=8")->has_soft_flow());
  assert_false(link("serial:/dev/ttyS0?flow=hard")->has_soft_flow());
}

TEST(discovery_lists_fitted_ports_and_paired_printers) {
  namespace fs = std::filesystem;
  const fs::path root = fs::temp_directory_path() / concat("platen-discovery-", getpid());
  const auto put = [&](const std::string& name, std::string_view text = "") {
    fs::create_directories((root / name).parent_path());
    write_file(root / name, as_bytes(text));
  };
  for (const char* name : {"ttyS0", "ttyS1", "ttyUSB0"}) {
    put(concat("dev/", name));
    put(concat("sys/class/tty/", name, "/device"));
  }
  for (const char* name : {"dev/tty1", "sys/class/tty/tty1/dev", "dev/cu.usbserial-1",
                           "dev/cu.PJ-883", "dev/cu.Bluetooth-Incoming-Port"}) {
    put(name);
  }
  put("sys/class/tty/ttyS0/type", "4\n");
  put("sys/class/tty/ttyS1/type", "0\n");
  fs::create_directories(root / "dev/serial/by-id");
  fs::create_symlink("../../ttyUSB0", root / "dev/serial/by-id/usb-A+B");
  put("var/lib/bluetooth/00/AA:BB:CC:DD:EE:FF/info", "[General]\nName=QL\nClass=0x040680\n");
  put("var/lib/bluetooth/00/AA:BB:CC:DD:EE:00/info", "[General]\nName=Phone\nClass=0x5a020c\n");

  std::string found;
  for (const FoundDevice& port : find_serial_ports(root)) found += port.address + " ";
  for (const FoundDevice& printer : find_bluetooth_printers(root)) found += "|" + printer.address;
  fs::remove_all(root);
  assert_text_equal(found,
                    "/dev/serial/by-id/usb-A%2BB /dev/ttyS0 /dev/cu.usbserial-1 "
                    "|//AA-BB-CC-DD-EE-FF|/dev/cu.PJ-883");
}
