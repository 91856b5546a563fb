#include "delivery/bench.hpp"
#include "emulation/infrared/tec_station.hpp"
#include "link/irda/tec_link.hpp"
#include "link/irda/tec_packet.hpp"
#include "printers/b_sp2d/tec/outbox.hpp"
#include "printers/b_sp2d/tec/replies.hpp"
#include "support/fixtures.hpp"

// clang-format off
#include "support/check.hpp"
// clang-format on

using namespace platen;
using namespace platen::test;
using namespace platen::irda::tec;
using namespace platen::b_sp2d::tec;
using namespace std::string_literals;

namespace {

const std::string kStatus = "\033WS\n\0"s;
const std::string kClear = "\033C\n\0"s;
const std::string kIssue = "\033XS;I,0001,0002C1000\n\0"s;

Checksum checksum(std::string_view name) {
  for (const Checksum& each : standard_checksums()) {
    if (each.name == name) return each;
  }
  throw Error("no CRC ", name);
}

Bytes packet(const std::string& data, Block block = {}, int id = 0) {
  return command_packet(id, block, as_bytes(data), checksum("kermit"));
}

// A station and its printer, with nothing between them and the test.
struct Desk {
  Bytes say(const Bytes& bytes, Duration wait = 40ms) {
    Bytes answer = station->run(bytes, *bench.printer, bench.clock.now());
    for (Duration waited{}; waited < wait; waited += 2ms) {
      bench.clock.sleep(2ms);
      append(answer, station->run({}, *bench.printer, bench.clock.now()));
    }
    return answer;
  }
  std::string status_after(const Bytes& bytes) {
    return std::string(as_text(reply_body(say(bytes), checksum("kermit")).value()).substr(2, 3));
  }

  Bench bench{kMobile, kNetwork, {"mode=TPCL-LE"}};
  std::unique_ptr<infrared::Station> station = infrared::make_tec_station({});
};

}  // namespace

TEST(every_crc_gives_its_catalogue_check_value) {
  const std::map<std::string, int> checks{
      {"x25", 0x906E},  {"xmodem", 0x31C3}, {"kermit", 0x2189},  {"ccitt-false", 0x29B1},
      {"arc", 0xBB3D},  {"modbus", 0x4B37}, {"mcrf4xx", 0x6F91}, {"genibus", 0xD64E},
      {"umts", 0xFEE8}, {"usb", 0xB4C8}};
  assert_int_equal(standard_checksums().size(), 2 * checks.size());
  for (const auto& [name, check] : checks) {
    assert_int_equal(checksum(name).of(as_bytes("\002123456789")), check);
    assert_int_equal(checksum(name + "-stx").of(as_bytes("123456789")), check);
  }
}

// 3.2.4's example has 220 and 216 bytes after the flags.
TEST(packets_begin_as_in_the_manual) {
  const auto head = [](const Bytes& bytes, int size) {
    return Bytes(bytes.begin(), bytes.begin() + size);
  };
  assert_bytes_equal(head(packet(std::string(220, 'A'), {0, false}), 6), hex("02 00 00 DE 59 80"));
  assert_bytes_equal(head(packet(std::string(216, 'A'), {1, true}), 6), hex("02 00 00 DA 59 01"));
  assert_bytes_equal(head(packet(std::string(253, 'A'), {}, 0x1234), 5), hex("02 12 34 FF 59"));
  assert_bytes_equal(head(packet(std::string(254, 'A')), 7), hex("02 00 00 00 00 01 59"));
  assert_bytes_equal(head(packet(std::string(kLargestBlock, 'A')), 6), hex("02 00 00 00 FF 0F"));

  Bytes plain = hex("02 00 00 05 1B 57 53 0A 00");
  const int crc = Crc16(kCrc16Xmodem).of(plain);
  append(plain, {low_byte(crc), high_byte(crc)});
  assert_bytes_equal(command_packet(0, {}, as_bytes(kStatus), checksum("xmodem-stx")), plain);
}

TEST(status_packets_become_serial_frames) {
  const PrinterState tpcl = read_status_packet(as_bytes("\022\0640210003")).value();
  assert_int_equal(tpcl.id, 0x1234);
  assert_true(tpcl.at_work && !tpcl.in_error);
  assert_bytes_equal(tpcl.frame, bytes_of("\001\0020210003\003\004\r\n"));

  Bytes body = hex("11 13");
  body.resize(22, 9);
  append(body, hex("0A 01"));
  const PrinterState label = read_status_packet(body).value();
  assert_true(label.in_error && label.drops_data);
  assert_bytes_equal(label.frame, hex("02 11 13 0A 01"));

  assert_false(read_status_packet(as_bytes("TPCL-LE         ")).has_value());
}

TEST(a_status_that_overtakes_never_says_all_is_printed) {
  assert_bytes_equal(read_status_packet(as_bytes("\001\0010910000")).value().early_frame,
                     bytes_of("\001\0021310000\003\004\r\n"));
}

TEST(transfers_end_where_the_manual_wants) {
  Outbox outbox;
  const std::string graphic = "\033SG;0000D,0000D,0008,0300,7,\0\001\0\n\0"s;
  outbox.add(as_bytes(kClear + "\033M;A\n\0"s + kClear + kIssue + kClear + kClear + kStatus +
                      graphic + "\033WR\n\0"s));
  std::string seen;
  while (!outbox.empty()) {
    const Transfer transfer = outbox.next(kLargestBlock);
    seen += concat(transfer.count, transfer.repeatable ? " " : "! ");
    outbox.remove(transfer);
  }
  assert_text_equal(seen, "1 1 2! 2 1 1! 1! ");
  assert_int_equal(outbox.unsent(), 0);
  assert_error(outbox.add(as_bytes("\033SG;0000D,0000D,0384,1300,1,"s +
                                   std::string(48UL * 1300, 'U') + "\n\0"s)),
               "60 KB");
}

TEST(the_uri_is_checked) {
  const auto settings = [](const std::string& query) {
    return irda::tec_settings(DeviceUri("platen-irda:/dev/x?" + query));
  };
  const irda::TecSettings all = settings("baud=38400&id=513&crc=arc-stx");
  assert_true(all.baud == 38400 && all.printer_id == 513 && all.crc == "arc-stx");
  assert_error(settings("crc=md5"), "xmodem");
  assert_error(settings("id=65536"), "id");
}

TEST(the_station_follows_the_state_table) {
  Desk desk;
  assert_true(desk.say(packet(kStatus)).empty());
  assert_bytes_equal(desk.say({kPad}), Bytes{kNak});
  assert_true(desk.say({kPad}).empty());
  Bytes damaged = packet(kStatus);
  damaged.back() ^= 1;
  assert_bytes_equal(desk.say(damaged), Bytes{kNak});
  assert_true(desk.say(packet(kStatus, {}, 2)).empty());
  assert_text_equal(desk.status_after(packet(kStatus, {}, 1)), "001");
  assert_bytes_equal(desk.say(packet(kClear)), Bytes{kAck});
  assert_bytes_equal(desk.say({}, 1100ms), Bytes{kAck});
  assert_true(desk.say(packet(kStatus)).empty());
}

TEST(the_station_refuses_what_the_manual_forbids) {
  const std::vector<std::vector<Bytes>> offences{
      {packet(kClear, {0, false}), packet(kClear, {0, false})},
      {packet(kClear, {1, true})},
      {packet(kClear + kStatus)},
      {packet("\033C")}};
  for (const std::vector<Bytes>& offence : offences) {
    Desk desk;
    desk.say({kPad});
    for (const Bytes& bytes : offence) desk.say(bytes);
    desk.say({kPad});
    assert_text_equal(desk.status_after(packet(kClear)), "062");
    desk.say({kEot});
    desk.say({kPad});
    assert_text_equal(desk.status_after(packet(kStatus)), "001");
  }
}
