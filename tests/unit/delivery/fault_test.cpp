#include <algorithm>
#include <random>

#include "delivery/bench.hpp"
#include "support/fixtures.hpp"

// clang-format off
#include "support/check.hpp"
// clang-format on

using namespace platen;
using namespace platen::test;

namespace {

const std::map<std::string, std::string_view> kKeywords{
    {"paper-out", "media-empty"}, {"cover-open", "cover-open"}, {"jam", "media-jam"}};

bool has_event_of(const Bench& bench, const std::string& fault) {
  return bench.events_with(fault) > 0;
}

// The fault shows within 2 s of striking, holds the job, and clears within 2 s of the fix.
void check_fault(const Kit& kit, Line line, const std::string& fault, int page) {
  Bench bench(
      kit, line,
      line.aside ? std::vector<std::string>{"inband-status=no"} : std::vector<std::string>{});
  const std::vector<std::string> faults = bench.printer->faults();
  if (std::find(faults.begin(), faults.end(), fault) == faults.end()) return;
  const Bytes job = bench.job(1, 4);
  bench.printer->control(page == 0 ? "set " + fault : concat("set ", fault, " at ", page));
  std::string seen = concat(kit.model, ' ', fault, " at ", page, ':');
  const std::string expected = seen + " shown cleared 1 2 3 4, counted 4";
  const auto note = [&](bool shown, const char* word) {
    if (bench.shows(kKeywords.at(fault)) == shown) seen += word;
  };
  bench.on_tick = [&, struck = false]() mutable {
    if (struck || (page > 0 && !has_event_of(bench, fault))) return;
    struck = true;
    bench.at(2s, [&] { note(true, " shown"); });
    bench.control_at(20s, "clear " + fault);
    bench.at(22s, [&] { note(false, " cleared"); });
  };
  bench.deliver(job);
  const std::vector<int> paper = bench.paper;
  bench.clock.sleep(2s);
  assert_text_equal(concat(seen, ' ', listed(paper), ", counted ", bench.counted), expected);
  assert_int_equal(bench.events_with("refused"), 0);
}

}  // namespace

TEST(every_fault_is_shown_and_every_page_comes_out_once) {
  for (const auto& [fault, keyword] : kKeywords) {
    for (const int page : {0, 1, 2, 4}) {
      for (const Kit& kit : kKits) {
        check_fault(kit, kNetwork, fault, page);
        check_fault(kit, kSerial, fault, page);
      }
      for (const Kit& kit : {kQlEscp, kQlRaster, kPocketJet}) {
        check_fault(kit, kNetworkWithSnmp, fault, page);
      }
    }
  }
}

TEST(a_wrong_roll_gets_no_page_until_it_is_changed) {
  for (const Kit& kit : {kQlEscp, kQlRaster}) {
    Bench bench(kit);
    bench.printer->control("load 29x90mm");
    std::string message;
    bench.at(5s, [&] {
      message = bench.shows("media-needed") ? bench.status.conditions.front().message : "";
      assert_true(bench.link.written.size() < 500);
      bench.printer->control("load 62x29mm");
    });
    bench.deliver(bench.job(1, 2));
    assert_true(message.find("29 x 90") != std::string::npos);
    assert_true(message.find("62 x 29") != std::string::npos);
    assert_text_equal(listed(bench.paper), "1 2");
    assert_true(bench.status.conditions.empty());
  }
}

TEST(a_silent_printer_costs_one_second_and_is_unconfirmed) {
  for (const Kit& kit : kKits) {
    Bench bench(kit, kNetwork, {"answers=no"});
    if (kit.model == kMobile.model) bench.deliver(bytes_of({"\033M;A\n\0", 6}));
    bench.messages.clear();
    const Instant start = bench.clock.now();
    bench.deliver(bench.job(1, 3));
    assert_true(bench.clock.now() - start <= 1s);
    assert_int_equal(bench.warnings_with("unconfirmed"), 1);
    bench.clock.sleep(10s);
    assert_text_equal(listed(bench.paper), "1 2 3");
    assert_int_equal(bench.counted, 3);
  }
}

TEST(a_printer_that_is_off_is_offline_and_prints_when_it_returns) {
  for (const Kit& kit : kKits) {
    Bench bench(kit);
    bench.printer->control("power off");
    bool offline = false;
    bench.at(2s, [&] { offline = bench.shows("offline"); });
    bench.control_at(60s, "power on");
    bench.deliver(bench.job(1, 2));
    assert_true(offline && !bench.shows("offline"));
    assert_text_equal(listed(bench.paper), "1 2");
  }
}

TEST(a_power_cut_on_a_serial_line_loses_no_page) {
  for (const Kit& kit : kKits) {
    Bench bench(kit, kSerial);
    bench.on_tick = [&, done = false]() mutable {
      if (done || bench.paper.size() < 2) return;
      done = true;
      bench.printer->control("power off");
      bench.control_at(90s, "power on");
    };
    bench.deliver(bench.job(1, 6));
    std::vector<int> once = bench.paper;
    std::erase(once, kSpoiled);
    std::sort(once.begin(), once.end());
    once.erase(std::unique(once.begin(), once.end()), once.end());
    assert_text_equal(concat(kit.model, ' ', listed(once)), concat(kit.model, " 1 2 3 4 5 6"));
  }
}

TEST(copies_made_by_the_printer_go_on_from_the_one_that_failed) {
  Bench colour(kColorWorks);
  colour.on_tick = [&] {
    if (colour.paper.size() != 4 || colour.events_with("power") > 0) return;
    colour.at(400ms, [&] { colour.printer->control("power off"); });
    colour.control_at(5s, "power on");
    colour.events.emplace_back("power");
  };
  colour.deliver(colour.job(1, 1, 10));
  assert_int_equal(colour.paper.size(), 10);
  assert_int_equal(colour.counted, 10);

  Bench mobile({kMobile.model, kMobile.page_size, {{"CopyMethod", "Count"}}});
  mobile.printer->control("set jam at 5");
  mobile.control_at(30s, "clear jam");
  mobile.deliver(mobile.job(1, 1, 10));
  assert_int_equal(mobile.paper.size(), 10);
}

TEST(a_drawer_opens_once_though_its_page_is_sent_again) {
  Bench bench({kReceipt.model, kReceipt.page_size, {{"CashDrawer", "Pin2Before"}}});
  bench.at(100ms, [&] { bench.link.drop(); });
  bench.deliver(bench.job(1, 1));
  assert_int_equal(bench.warnings_with("Page 1 was not confirmed"), 1);
  assert_int_equal(bench.events_with("drawer"), 1);
}

TEST(split_and_garbled_replies_do_no_harm) {
  for (const Kit& kit : kKits) {
    Bench bench(kit);
    std::mt19937 random(7);
    bench.link.reply_piece = 3;
    bench.link.garble = [&](Bytes& reply) {
      if (bench.paper.empty()) return;
      const unsigned kind = random() % 12;
      if (kind == 0) reply.resize(reply.size() / 2);
      if (kind == 1) reply.insert(reply.begin(), {0xFF, 0x81, 0xA5});
      if (kind == 2) reply.front() ^= 0x81;
    };
    bench.deliver(bench.job(1, 40));
    assert_text_equal(listed(bench.paper), listed(numbers(1, 40)));
    assert_int_equal(bench.counted, 40);
  }
}

TEST(a_slow_mobile_printer_is_never_overrun_whatever_its_id) {
  // The first frame, in LABEL mode, holds the ID: an XON and then an XOFF.
  Bench bench({kMobile.model, "48x160mm"}, kSerial, {"printer-id=1113", "speed=3", "buffer=4096"});
  const Bytes job = bench.job(1, 12, 1, {384, 1200});
  assert_true(job.size() > 200'000);
  bench.deliver(job, 1h);
  assert_int_equal(bench.events_with("overrun"), 0);
  assert_text_equal(listed(bench.paper), listed(numbers(1, 12)));
}

TEST(the_mode_is_selected_only_if_needed_and_a_raw_job_is_not_altered) {
  Bench bench(kMobile);
  const Bytes job = bench.job(1, 1);
  bench.deliver(job);
  bench.deliver(job);
  assert_int_equal(occurrences(bench.link.written, bytes_of("\033M;A")), 1);
  bench.deliver(job, 1min, true);
  assert_int_equal(occurrences(bench.link.written, bytes_of("\033M;A")), 2);
  assert_text_equal(listed(bench.paper), "1 1 1");
}

TEST(a_page_that_the_printer_refuses_twice_ends_the_job) {
  Bench bench(kMobile);
  Bytes job = bench.job(1, 1);
  append(job, std::string_view("\033C\n\0\033XS;I,0001,9999Z9999\n\0", 26));
  bench.on_tick = [&] {
    if (!bench.status.blocks_printing()) return;
    bench.printer->control("set cover-open");
    bench.printer->control("clear cover-open");
    bench.status = {};
  };
  assert_error(bench.deliver(job), "will not print page 2");
}

TEST(a_job_that_ends_inside_a_command_prints_the_pages_before_it) {
  Bench bench(kQlRaster);
  Bytes job = bench.job(1, 2);
  job.resize(job.size() * 3 / 4);
  while (job.back() != 'g') job.pop_back();
  assert_error(bench.deliver(job), "ends inside the command");
  bench.deliver(bench.job(3, 3));
  assert_text_equal(listed(bench.paper), "1 3");
}
