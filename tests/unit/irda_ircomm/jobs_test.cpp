#include <algorithm>
#include <cstdio>
#include <utility>

#include "delivery/infrared_bench.hpp"
#include "emulation/infrared/ircomm_station.hpp"

// clang-format off
#include "support/check.hpp"
// clang-format on

using namespace platen;
using namespace platen::test;

namespace {

const Kit kLongReceipt{"toshiba-b-sp2d", "Custom.48x490mm", {{"MediaTracking", "None"}}};
constexpr Size kFullLabel{360, 200};
constexpr Size kFullReceipt{376, 3700};

struct IrcommBench : InfraredBench {
  explicit IrcommBench(const Kit& kit = kMobile, const std::string& parameters = "",
                       std::vector<std::string> settings = {})
      : InfraredBench(kit, {"ircomm"}, "protocol=ircomm" + parameters, std::move(settings)) {}

  void break_beam(Duration from, Duration length) {
    at(from, [this] { air.control("set beam-broken"); });
    at(from + length, [this] { air.control("clear beam-broken"); });
  }

  bool says_aim() const {
    return shows("offline") && status.conditions[0].message.find("Aim") != std::string::npos;
  }

  Duration time(ByteView job) {
    const Instant start = clock.now();
    assert_true(deliver(job));
    return clock.now() - start;
  }

  void expect(const std::string& pages) {
    printer->control("flush");
    assert_text_equal(listed(paper), pages);
    assert_int_equal(warnings_with("twice") + warnings_with("unconfirmed"), 0);
    assert_int_equal(events_with("refused") + events_with("overrun"), 0);
  }
};

void check_share(const char* name, IrcommBench& bench, const Bytes& job, const std::string& pages) {
  const Duration time = bench.time(job);
  bench.expect(pages);
  const std::size_t on_air = bench.air.bytes_on_air();
  std::printf("%s: %zu bytes, %zu on the line, %d ms\n", name, job.size(), on_air,
              static_cast<int>(time / 1ms));
  assert_true(job.size() * 100 >= on_air * 85);
}

}  // namespace

TEST(labels_print_and_are_most_of_the_bytes_on_the_line) {
  IrcommBench bench;
  check_share("labels", bench, bench.job(1, 5, 1, kFullLabel), "1 2 3 4 5");
}

TEST(a_long_receipt_prints_and_is_most_of_the_bytes_on_the_line) {
  for (const char* baud : {"115200", "9600"}) {
    IrcommBench bench(kLongReceipt, concat("&baud=", baud));
    const Bytes job = bench.job(1, 1, 1, kFullReceipt);
    assert_true(job.size() > 65536);
    check_share(baud, bench, job, "1");
  }
}

TEST(every_speed_works_with_and_without_an_echo) {
  for (const char* baud : {"9600", "19200", "38400", "115200"}) {
    for (const char* echo : {"set echo=no", "set echo=yes"}) {
      IrcommBench bench(kMobile, concat("&baud=", baud));
      bench.air.control(echo);
      bench.deliver(bench.job(1, 2));
      bench.expect("1 2");
    }
  }
}

TEST(printers_with_other_terms_print) {
  const infrared::IrcommSetup setups[] = {
      {.offer = {}, .services = irda::wires::kThreeWire},
      {.offer = {.bauds = {9600, 115200}, .longest_turn = 50ms, .frame_size = 2048, .window = 7}},
      {.offer = {.bauds = {9600, 57600}, .frame_size = 128, .window = 7, .turnaround = 0ms}}};
  for (const infrared::IrcommSetup& setup : setups) {
    IrcommBench bench;
    bench.air = infrared::Air(infrared::make_ircomm_station(setup));
    bench.air.control("set loss=5");
    bench.deliver(bench.job(1, 2));
    bench.expect("1 2");
  }
}

TEST(a_device_without_ircomm_gets_no_data) {
  IrcommBench bench;
  bench.air = infrared::Air(infrared::make_ircomm_station({.services = 0}));
  const Instant end = bench.clock.now() + 5s;
  bool told = false;
  bench.cancelled = [&] {
    told = told || (bench.says_aim() &&
                    bench.status.conditions[0].message.find("no IrCOMM") != std::string::npos);
    return bench.clock.now() > end;
  };
  assert_false(bench.deliver(bench.job(1, 1)));
  assert_true(told && bench.paper.empty());
}

TEST(credits_keep_a_small_buffer_from_overrunning) {
  IrcommBench bench(kMobile, "", {"buffer=1024", "speed=5"});
  bench.deliver(bench.job(1, 3, 1, kFullLabel));
  bench.expect("1 2 3");
}

TEST(paper_out_and_a_low_battery_are_shown) {
  IrcommBench bench(kMobile, "", {"battery=2"});
  bench.printer->control("set paper-out at 2");
  bool low = false;
  bool out = false;
  bench.on_tick = [&] { low = low || bench.shows("com.platen.battery-low"); };
  bench.at(30s, [&] {
    out = bench.shows("media-empty");
    bench.printer->control("clear paper-out");
  });
  bench.deliver(bench.job(1, 3));
  assert_true(low && out);
  bench.expect("1 2 3");
}

TEST(lost_frames_and_ten_seconds_without_a_beam_lose_and_repeat_nothing) {
  int harmed = 0;
  for (int seed = 1; seed <= 120; ++seed) {
    IrcommBench bench;
    bench.air.control(concat("set seed=", seed));
    bench.air.control(concat("set loss=", seed % 6));
    bench.air.control(concat("set corruption=", 5 - seed % 6));
    bench.air.control(seed % 4 == 0 ? "set echo=yes" : "set echo=no");
    bool broken = false;
    bool told = false;
    bench.on_tick = [&] {
      if (bench.paper.empty() || std::exchange(broken, true)) return;
      bench.break_beam(seed * 10ms, 10s);
      bench.at(seed * 10ms + 2s, [&] { told = bench.says_aim(); });
    };
    bench.deliver(bench.job(1, 4, 1, kFullLabel));
    bench.expect("1 2 3 4");
    assert_true(told && !bench.shows("offline"));
    harmed += bench.air.frames_harmed();
  }
  assert_true(harmed > 500);
}

TEST(a_break_past_the_threshold_damages_no_page) {
  for (Duration length = 12s; length < 17s; length += 700ms) {
    IrcommBench bench(kMobile, "&baud=9600");
    bench.break_beam(3s, length);
    bench.deliver(bench.job(1, 2, 1, kFullLabel));
    bench.expect("1 2");
    assert_int_equal(bench.events_with("power save"), 1);
  }
}

TEST(a_job_waits_for_the_printer_to_be_aimed_and_the_next_finds_it_at_once) {
  IrcommBench bench;
  bool told = false;
  bench.break_beam(0s, 20s);
  bench.at(1s, [&] { told = bench.says_aim(); });
  bench.deliver(bench.job(1, 1));
  assert_true(told);
  assert_true(bench.time(bench.job(2, 2)) < 2s);
  bench.expect("1 2");
}

TEST(a_printer_still_linked_to_a_dead_host_is_freed_before_its_threshold) {
  IrcommBench bench(kMobile, "&baud=9600");
  bench.at(3s, [&] {
    bench.air.control("set beam-broken");
    throw Error("killed");
  });
  assert_error(bench.deliver(bench.job(1, 1, 1, kFullLabel)), "killed");
  bench.air.control("clear beam-broken");
  assert_true(bench.time(bench.job(2, 2)) < 9s);
  bench.expect("2");
  assert_int_equal(bench.events_with("power save"), 1);
}

TEST(a_cancel_inside_a_long_command_leaves_the_next_job_clean) {
  IrcommBench bench(kMobile, "&baud=9600");
  const Instant cancel = bench.clock.now() + 3s;
  bench.cancelled = [&] { return bench.clock.now() > cancel; };
  assert_false(bench.deliver(bench.job(1, 1, 1, kFullLabel)));
  assert_true(bench.clock.now() - cancel < 5s);
  bench.cancelled = [] { return false; };
  bench.deliver(bench.job(2, 2));
  bench.expect("2");
}

TEST(a_break_past_the_threshold_at_any_moment_loses_no_page) {
  for (Duration from = 0s; from < 3s; from += 50ms) {
    IrcommBench bench;
    bench.break_beam(from, 13s);
    bench.deliver(bench.job(1, 3, 1, kFullLabel));
    const auto repeats = bench.paper.end() - std::unique(bench.paper.begin(), bench.paper.end());
    bench.paper.resize(bench.paper.size() - repeats);
    assert_text_equal(listed(bench.paper), "1 2 3");
    assert_true(repeats <= bench.warnings_with("twice"));
  }
}

TEST(a_printer_switched_off_and_on_gets_the_page_again) {
  IrcommBench bench;
  bench.control_at(1500ms, "power off");
  bench.control_at(3s, "power on");
  bench.deliver(bench.job(1, 2, 1, kFullLabel));
  bench.expect("1 2");
}

TEST(the_default_protocol_finds_a_printer_that_comes_into_view_at_any_moment) {
  for (Duration away = 0s; away < 5s; away += 700ms) {
    InfraredBench bench(kMobile, {"ircomm"});
    bench.air.control("set beam-broken");
    bench.at(away, [&] { bench.air.control("clear beam-broken"); });
    bench.deliver(bench.job(1, 2), 30s);
    assert_text_equal(listed(bench.paper), "1 2");
  }
}
