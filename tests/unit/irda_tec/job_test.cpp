#include <algorithm>

#include "delivery/infrared_bench.hpp"
#include "link/irda/tec_packet.hpp"
#include "printers/conditions.hpp"
#include "support/fixtures.hpp"

// clang-format off
#include "support/check.hpp"
// clang-format on

using namespace platen;
using namespace platen::test;
using namespace std::string_literals;

namespace {

const infrared::StationSetup kTec{"tec"};
const std::string kUri = "protocol=tec";
const Kit kLongReceipt{"toshiba-b-sp2d", "Custom.48x480mm"};
constexpr Size kLabel{360, 200};
constexpr Size kReceiptSize{376, 3700};

void assert_printed(Bench& bench, int last) {
  bench.printer->control("flush");
  assert_text_equal(listed(bench.paper), listed(numbers(1, last)));
  assert_int_equal(bench.counted, last);
  assert_int_equal(bench.warnings_with("twice"), 0);
}

// Sets `seen` once the queue shows `keyword`, with `words` in its first message.
void watch(Bench& bench, std::string_view keyword, bool& seen, std::string_view words = "") {
  bench.on_tick = [&bench, &seen, keyword, words] {
    seen = seen || (bench.shows(keyword) &&
                    bench.status.conditions.front().message.find(words) != std::string::npos);
  };
}

// Every page comes out whole and in order, and twice only with a warning. Returns the repeats.
int check_paper(Bench& bench, int last) {
  bench.printer->control("flush");
  std::vector<int> pages = bench.paper;
  pages.erase(std::unique(pages.begin(), pages.end()), pages.end());
  assert_text_equal(listed(pages), listed(numbers(1, last)));
  for (const int page : pages) {
    assert_true(std::count(bench.paper.begin(), bench.paper.end(), page) <=
                1 + bench.warnings_with(concat("Page ", page, " was not confirmed")));
  }
  return static_cast<int>(bench.paper.size()) - last;
}

double share_of_print_data(const Kit& kit, int pages, Size size) {
  InfraredBench bench(kit, kTec, kUri);
  const Bytes job = bench.job(1, pages, 1, size);
  const Instant start = bench.clock.now();
  bench.deliver(job);
  assert_printed(bench, pages);
  const double share =
      static_cast<double>(job.size()) / static_cast<double>(bench.air.bytes_on_air());
  print_message("%zu bytes in %d pages: %.1f%% print data, %.1f s\n", job.size(), pages,
                100 * share, std::chrono::duration<double>(bench.clock.now() - start).count());
  return share;
}

}  // namespace

TEST(prints_from_every_mode_and_job_after_job) {
  for (const std::string mode : {"LABEL", "RECEIPT", "TPCL-LE"}) {
    InfraredBench bench(kMobile, kTec, kUri, {"mode=" + mode});
    bool offline = false;
    watch(bench, reason::kOffline, offline);
    bench.deliver(bench.job(1, 2));
    bench.deliver(bench.job(3, 4));
    assert_printed(bench, 4);
    assert_false(offline);
    assert_text_equal(join(bench.events, "; "), mode == "TPCL-LE" ? "" : "mode TPCL-LE");
  }
}

TEST(most_bytes_on_a_clean_line_are_print_data) {
  assert_true(share_of_print_data(kMobile, 10, kLabel) >= 0.85);
  assert_true(share_of_print_data(kMobile, 10, {96, 160}) >= 0.85);
  assert_true(share_of_print_data(kLongReceipt, 1, kReceiptSize) >= 0.85);
}

TEST(a_long_receipt_survives_a_bad_line) {
  for (int seed = 1; seed <= 4; ++seed) {
    InfraredBench bench(kLongReceipt, {"tec", 115200}, kUri);
    for (const std::string& line :
         {"set loss=3"s, "set corruption=2"s, concat("set seed=", seed)}) {
      bench.air.control(line);
    }
    const Bytes job = bench.job(1, 1, 1, kReceiptSize);
    assert_true(job.size() > 61'440);
    bench.deliver(job);
    check_paper(bench, 1);
  }
}

TEST(finds_every_speed_with_and_without_echo) {
  for (const int baud : {9600, 19200, 38400, 115200}) {
    for (const std::string echo : {"yes", "no"}) {
      InfraredBench bench(kMobile, {"tec", baud}, "");
      bench.air.control("set echo=" + echo);
      bench.deliver(bench.job(1, 2, 1, kLabel));
      assert_printed(bench, 2);
    }
  }
}

TEST(finds_every_crc_on_a_bad_line) {
  int seed = 0;
  for (const irda::tec::Checksum& checksum : irda::tec::standard_checksums()) {
    for (const std::string& uri : {kUri, kUri + "&crc=" + checksum.name}) {
      InfraredBench bench(kMobile, {"tec", 19200, checksum.name}, uri);
      bench.air.control(concat("set seed=", ++seed));
      bench.air.control("set loss=5");
      bench.air.control("set corruption=5");
      bench.deliver(bench.job(1, 1));
      check_paper(bench, 1);
    }
  }
}

TEST(an_unknown_crc_fails_with_advice) {
  InfraredBench odd(kMobile, {"tec", 19200, "nonstandard"}, "");
  assert_error(odd.deliver(odd.job(1, 1), 20s), "IrCOMM, or use the cable");
  InfraredBench pinned(kMobile, {"tec", 19200, "arc"}, kUri + "&crc=modbus");
  assert_error(pinned.deliver(pinned.job(1, 1), 20s), "crc=modbus");
  assert_true(odd.paper.empty() && odd.events.empty() && pinned.paper.empty());
}

TEST(only_the_printer_with_the_id_prints) {
  InfraredBench bench(kMobile, kTec, kUri + "&id=4371", {"printer-id=0007"});
  bool told = false;
  watch(bench, reason::kOffline, told, "ID 4371");
  bench.at(20s, [&] {
    assert_true(told && bench.paper.empty());
    bench.printer->control("set printer-id=1113");
  });
  bench.deliver(bench.job(1, 2));
  assert_true(told);
  assert_printed(bench, 2);
}

TEST(faults_are_shown_and_cost_no_page) {
  const std::map<std::string, std::string_view> faults{{"paper-out", reason::kMediaEmpty},
                                                       {"cover-open", reason::kCoverOpen},
                                                       {"battery-empty", reason::kBatteryEmpty}};
  for (const auto& [fault, keyword] : faults) {
    for (Duration start = 1s; start < 4s; start += 130ms) {
      InfraredBench bench(kMobile, {"tec", 115200}, kUri + "&baud=115200");
      bool seen = false;
      watch(bench, keyword, seen);
      std::vector<int> expected = numbers(1, 6);
      bench.at(start, [&, fault = fault] {
        // As on a cable, a label that ended since the last status passes for one the battery
        // spoilt.
        if (fault == "battery-empty" && std::ssize(bench.paper) > bench.counted) {
          expected.insert(expected.begin() + bench.counted, bench.counted + 1);
        }
        bench.printer->control("set " + fault);
      });
      bench.control_at(start + 6s, "clear " + fault);
      bench.deliver(bench.job(1, 6, 1, kLabel));
      assert_true(seen);
      assert_false(bench.shows(keyword));
      assert_text_equal(listed(bench.paper), listed(expected));
    }
  }
}

TEST(a_low_battery_shows_in_label_mode) {
  InfraredBench bench(kMobile, kTec, kUri, {"battery=2"});
  bool seen = false;
  watch(bench, reason::kBatteryLow, seen);
  bench.deliver(bench.job(1, 1));
  assert_true(seen);
}

TEST(lost_frames_and_a_broken_beam_lose_no_page) {
  constexpr int seeds = 60;
  constexpr int pages = 8;
  int repeats = 0;
  int warnings = 0;
  for (int seed = 1; seed <= seeds; ++seed) {
    InfraredBench bench(kMobile, kTec, kUri);
    bench.air.control(concat("set seed=", seed));
    bench.air.control(concat("set loss=", seed % 6));
    bench.air.control(concat("set corruption=", 5 - seed % 6));
    bench.air.control(seed % 4 == 0 ? "set echo=yes" : "set echo=no");
    bool told = false;
    watch(bench, reason::kOffline, told, "Aim the printer");
    bench.at(3s + seed * 170ms, [&] {
      told = false;
      bench.air.control("set beam-broken");
    });
    bench.at(13s + seed * 170ms, [&] { bench.air.control("clear beam-broken"); });
    bench.deliver(bench.job(1, pages, 1, kLabel));
    assert_true(told);
    assert_false(bench.shows(reason::kOffline));
    repeats += check_paper(bench, pages);
    warnings += bench.warnings_with("twice");
  }
  print_message("%d pages: %d sent again with a warning, %d came out twice\n", seeds * pages,
                warnings, repeats);
  assert_true(repeats <= seeds * pages / 50);
}

TEST(a_page_is_drawn_again_after_the_power_went) {
  InfraredBench bench(kLongReceipt, {"tec", 115200}, kUri + "&baud=115200");
  bench.control_at(7s, "power off");
  bench.control_at(13s, "power on");
  bench.deliver(bench.job(1, 1, 1, kReceiptSize));
  assert_int_equal(bench.events_with("power off"), 1);
  assert_printed(bench, 1);
}

TEST(a_raw_job_may_ask_for_information_and_reset) {
  InfraredBench bench(kMobile, kTec, kUri);
  Bytes job = bytes_of("\033WX\n\0\033WR\n\0"s);
  append(job, bench.job(1, 1));
  append(job, "\033WV\n\0"s);
  bench.deliver(job, 1min, true);
  assert_text_equal(listed(bench.paper), "1");
  assert_int_equal(std::count(bench.events.begin(), bench.events.end(), "reset"), 1);
}
