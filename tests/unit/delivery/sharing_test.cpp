#include "delivery/bench.hpp"
#include "delivery/wire.hpp"

// clang-format off
#include "support/check.hpp"
// clang-format on

using namespace platen;
using namespace platen::test;

TEST(shared_commands_are_sent_again_like_any_others) {
  for (const Kit& kit : kKits) {
    Bench bench(kit);
    bench.shares_commands = true;
    bench.printer->control("set paper-out at 2");
    bench.control_at(20s, "clear paper-out");
    bench.deliver(bench.job(1, 4));
    bench.clock.sleep(2s);
    assert_text_equal(listed(bench.paper), "1 2 3 4");
    assert_int_equal(bench.events_with("refused"), 0);
  }
}

TEST(the_wire_keeps_shared_bytes_in_order_and_then_lets_them_go) {
  Bench bench(kColorWorks);
  Wire wire(bench.link, bench.clock);
  wire.open(1s);
  const std::string lines = std::string(100'000, '\n') + std::string(50'000, '\r');
  const SharedBytes shared = std::make_shared<Bytes>(lines.begin(), lines.end());
  wire.queue(as_bytes("^XA"));
  wire.queue_shared(shared);
  wire.queue(as_bytes("^XZ"));
  assert_int_equal(wire.unwritten(), lines.size() + 6);
  while (wire.unwritten() > 0) wire.move(20ms);
  assert_bytes_equal(bench.link.written, as_bytes("^XA" + lines + "^XZ"));
  assert_int_equal(shared.use_count(), 1);

  wire.queue_shared(shared);
  wire.close({});
  assert_int_equal(wire.unwritten(), 0);
  assert_int_equal(shared.use_count(), 1);
}
