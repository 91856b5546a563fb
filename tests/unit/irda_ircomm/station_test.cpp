#include "delivery/bench.hpp"
#include "emulation/infrared/ircomm_station.hpp"
#include "link/irda/ircomm/sir.hpp"
#include "support/fixtures.hpp"

// clang-format off
#include "support/check.hpp"
// clang-format on

using namespace platen;
using namespace platen::irda;
using namespace platen::test;

namespace {

// A station that is linked at 9600 bps on connection 1, and is given frames byte for byte.
struct Linked {
  Linked() {
    bench.clock.on_tick = [this] { bench.printer->advance(bench.clock.now()); };
    assert_true(ask("FF 93 01 00 00 00 01 00 5B 2D 02").starts_with("02 73"));
  }

  Bytes run(ByteView arrived, Duration after) {
    bench.clock.sleep(after);
    return station->run(arrived, *bench.printer, bench.clock.now());
  }

  std::string ask(const std::string& frame, Duration after = 100ms) {
    run(sir::wrap(hex(frame), 0), after);
    Bytes answer;
    for (const Bytes& one : sir::Unwrapper().feed(run({}, 10ms))) append(answer, one);
    return to_hex(answer);
  }

  Bench bench{kMobile, kNetwork, {"buffer=1024"}};
  std::unique_ptr<infrared::Station> station = infrared::make_ircomm_station();
};

constexpr const char* kConnect = "03 10 85 11 01 00 01 03 00 01 04";

}  // namespace

TEST(the_station_rejects_frames_that_break_the_terms) {
  assert_text_equal(Linked().ask("03 31"), "02 97 31 00 08");
  assert_text_equal(Linked().ask("03 10 " + to_hex(Bytes(257))), "02 97 10 00 04");
}

TEST(the_station_is_blind_while_it_sends_and_gone_after_twelve_seconds) {
  Linked linked;
  assert_text_equal(linked.ask("03 11", 5ms), "");
  assert_text_equal(linked.ask("03 11", 11s), "02 11");
  assert_text_equal(linked.ask("03 11", 12s), "");
}

TEST(the_station_gives_credit_for_its_room_and_refuses_data_without_a_connection) {
  assert_text_equal(Linked().ask(kConnect), "02 30 91 05 81 00 04");
  assert_text_equal(Linked().ask("03 10 05 11 00 00 41"), "02 30 91 05 02 06");
  assert_text_equal(Linked().ask("03 10 85 11 01 00 01 03 00 01 08"), "02 30 91 05 02 08");
}

TEST(half_a_command_stays_until_three_seconds_after_the_link_ends) {
  Linked linked;
  linked.ask(kConnect);
  linked.ask("03 32 05 11 00 00 1B 4D");
  assert_text_equal(linked.ask("03 53", 10s), "02 73");
  linked.run({}, 2900ms);
  assert_int_equal(linked.bench.events_with("power save"), 0);
  linked.run({}, 200ms);
  assert_int_equal(linked.bench.events_with("power save"), 1);
}

TEST(status_is_sent_unasked_only_if_the_mode_says_so) {
  for (const bool volunteers : {false, true}) {
    Linked linked;
    linked.ask(kConnect);
    linked.ask(concat("03 32 05 11 00 00 1B 4D 3B ", volunteers ? "B0" : "30", " 0A 00"));
    assert_text_equal(linked.ask("03 31", 1s),
                      volunteers ? "02 52 11 05 01 00 02 00 01 10 05" : "02 51");
  }
}
