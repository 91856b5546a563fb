#include "delivery/bench.hpp"
#include "printers/registry.hpp"

// clang-format off
#include "support/check.hpp"
// clang-format on

using namespace platen;
using namespace platen::test;

namespace {

// Cancels once `bytes` are written, or when a stalled printer takes no more.
void check_cancel(const Kit& kit, Line line, std::size_t bytes, bool stalled, Size size) {
  Bench bench(kit, line, {"buffer=3000"});
  const Bytes job = bench.job(1, 2, 1, size);
  std::optional<Instant> asked;
  std::optional<Instant> struck;
  bench.cancelled = [&] {
    const bool reached = bench.link.written.size() >= bytes;
    if (reached && stalled && !struck) {
      bench.printer->control("set paper-out");
      struck = bench.clock.now();
    }
    if (!asked && (stalled ? struck && bench.clock.now() > *struck + 1s : reached)) {
      asked = bench.clock.now();
    }
    return asked.has_value();
  };
  if (!bench.deliver(job)) assert_true(bench.clock.now() - *asked < 5s);

  bench.cancelled = [] { return false; };
  if (struck) bench.printer->control("clear paper-out");
  bench.clock.sleep(bytes % 2 == 0 ? 0s : 10s);
  bench.deliver(bench.job(8, 9));
  bench.clock.sleep(10s);
  const std::string paper = concat(kit.model, " at ", bytes, ": ", listed(bench.paper));
  assert_text_equal(paper.ends_with(" 8 9") ? "" : paper, "");
}

void check_cancels(Line line, bool stalled, Size size, std::size_t places) {
  for (const Kit& kit : kKits) {
    const std::size_t length = Bench(kit).job(1, 2, 1, size).size() + 60;
    const std::size_t stride = places == 0 ? 1 : length / places | 1;
    for (std::size_t bytes = 0; bytes < length; bytes += stride) {
      check_cancel(kit, line, bytes, stalled, size);
    }
  }
}

}  // namespace

TEST(a_cancel_at_any_byte_leaves_the_next_job_clean) {
  check_cancels({.bytes_per_second = 200, .buffer = 1}, false, {24, 6}, 0);
}

TEST(a_cancel_with_the_printer_stalled_ends_in_time) {
  check_cancels({.bytes_per_second = 50'000, .buffer = 512}, true, {280, 200}, 40);
}

TEST(a_cancel_inside_a_command_too_long_to_finish_is_mended_by_the_next_job) {
  check_cancels({960, 200, true}, false, {280, 200}, 15);
}

TEST(a_job_that_is_only_written_stops_after_a_command_and_is_ended_from_there) {
  for (const Kit& kit : kKits) {
    const Bytes job = Bench(kit).job(1, 6, 1, {280, 200});
    for (std::size_t bytes = 1; bytes < job.size(); bytes += job.size() / 12) {
      Bench bench(kit);
      bench.only_writes = true;
      bench.cancelled = [&] { return bench.link.written.size() >= bytes; };
      bench.deliver(job);

      const std::unique_ptr<Parser> parser = bench.model.family->make_parser();
      const std::string_view written = as_text(bench.link.written);
      std::size_t sent = 0;
      while (sent < bytes || written.substr(sent) != as_text(parser->abandon())) {
        assert_true(sent < std::min(written.size(), job.size()));
        sent += parser->next(ByteView(job).subspan(sent), true).value().size;
      }
      assert_true(written.starts_with(as_text(job).substr(0, sent)));
      assert_true(sent < bytes + 20'000);
    }
  }
}
