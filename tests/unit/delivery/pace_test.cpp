#include "delivery/bench.hpp"
// This one last.
#include "support/check.hpp"

using namespace platen;
using namespace platen::test;

namespace {

constexpr int kLabels = 21;

// How long the paper stands still between two labels, in simulated time.
int pause_ms(const Kit& kit, Line line, double label_mm) {
  constexpr int mm_per_second = 100;
  Bench bench(kit, line, {concat("speed=", mm_per_second)});
  std::vector<Instant> times;
  bench.on_tick = [&] { times.resize(bench.paper.size(), bench.clock.now()); };
  bench.deliver(bench.job(1, kLabels));
  bench.clock.sleep(1s);
  assert_int_equal(times.size(), kLabels);
  const auto interval = static_cast<int>((times.back() - times.front()) / (kLabels - 1) / 1ms);
  const int pause = std::max(0, interval - nearest_dot(label_mm * 1000 / mm_per_second));
  print_message("%s: %d ms\n", bench.model.name.c_str(), pause);
  return pause;
}

}  // namespace

TEST(printers_that_announce_or_count_labels_never_pause) {
  assert_in_range(pause_ms(kQlRaster, kNetwork, 29), 0, 1);
  assert_in_range(pause_ms(kQlRaster, kNetworkWithSnmp, 29), 0, 1);
  assert_in_range(pause_ms(kColorWorks, kNetwork, 25.4), 0, 1);
}

TEST(printers_that_are_polled_pause_for_one_question) {
  assert_in_range(pause_ms(kQlEscp, kNetwork, 29), 0, 60);
  assert_in_range(pause_ms(kQlEscp, kNetworkWithSnmp, 29), 0, 60);
  // It may miss a question while it prints, and is asked again after 250 ms.
  assert_in_range(pause_ms(kPocketJet, kNetwork, 30), 0, 250);
  assert_in_range(pause_ms(kMobile, kSerial, 30), 0, 60);
}

// The virtual cutter takes no time.
TEST(a_receipt_printer_pauses_only_for_its_cut) {
  assert_in_range(pause_ms(kReceipt, kNetwork, 30), 0, 300);
}
