#include "delivery/bench.hpp"

// clang-format off
#include "support/check.hpp"
// clang-format on

using namespace platen;
using namespace platen::test;

namespace {

constexpr Line kDropsUnread{.dropped_at_close = 4096};

struct SilentBench : Bench {
  explicit SilentBench(const Kit& kit)
      : Bench(kit, kDropsUnread, {"answers=no", "buffer=1024", "speed=10"}) {}
};

}  // namespace

TEST(a_slow_silent_printer_reads_every_job_before_the_close) {
  for (const Kit& kit : kKits) {
    if (kit.model == kMobile.model) continue;
    SilentBench bench(kit);
    bench.deliver(bench.job(1, 1));
    bench.deliver(bench.job(2, 9));
    bench.deliver(bench.job(10, 10));
    bench.clock.sleep(10min);
    assert_text_equal(listed(bench.paper), listed(numbers(1, 10)));
    assert_int_equal(bench.events_with("refused"), 0);
  }
}

TEST(a_silent_printer_out_of_paper_keeps_the_job_open) {
  SilentBench bench(kReceipt);
  bench.printer->control("set paper-out");
  bool stalled = false;
  bench.at(1min, [&] { stalled = bench.shows("com.platen.stalled"); });
  bench.control_at(2min, "clear paper-out");
  bench.deliver(bench.job(1, 1));
  assert_true(stalled);
  assert_false(bench.shows("com.platen.stalled"));
  bench.clock.sleep(1min);
  assert_text_equal(listed(bench.paper), "1");
}

TEST(a_cancel_ends_the_wait_for_a_silent_printer) {
  SilentBench bench(kReceipt);
  bench.printer->control("set paper-out");
  const Instant cancel = bench.clock.now() + 1min;
  bench.cancelled = [&] { return bench.clock.now() >= cancel; };
  assert_false(bench.deliver(bench.job(1, 1)));
  assert_true(bench.clock.now() - cancel <= 5s);
  assert_false(bench.shows("com.platen.stalled"));
}

TEST(a_link_lost_before_the_job_is_read_is_reported) {
  SilentBench bench(kReceipt);
  bench.printer->control("set paper-out");
  bench.at(1min, [&] { bench.link.drop(); });
  bench.deliver(bench.job(1, 1));
  assert_int_equal(bench.warnings_with("may have been lost"), 1);
  assert_false(bench.shows("com.platen.stalled"));
}

TEST(raw_jobs_and_printers_that_answer_get_no_padding) {
  for (const Kit& kit : kKits) {
    for (const bool raw : {false, true}) {
      const auto last_bytes = [&](Line line) {
        Bench bench(kit, line, {raw ? "answers=no" : "answers=yes"});
        bench.deliver(bench.job(1, 1), 10min, raw);
        return std::string(as_text(ByteView(bench.link.written).last(8)));
      };
      assert_text_equal(last_bytes(kDropsUnread), last_bytes(kNetwork));
    }
  }
}
