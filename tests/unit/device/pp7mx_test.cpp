#include "device/bench.hpp"
#include "support/check.hpp"

using namespace platen;
using namespace platen::test;

namespace {

void send_page(const Bench& bench, std::string_view end) {
  for (int i = 0; i < 5; ++i) bench.send(band());
  bench.send(hex(end));
}

}  // namespace

TEST(pp7mx_answers_ahead_of_its_data_and_keeps_it) {
  Bench bench("pinnacle-pp7mx");
  const Bytes all = hex("10 04 01 10 04 02 10 04 03 10 04 04");
  bench.control("set paper-out at 2");
  for (int page = 0; page < 3; ++page) send_page(bench, "1D 56 42 00");
  assert_bytes_equal(bench.ask(all), hex("16 12 12 12"));
  bench.wait(99ms);
  assert_int_equal(bench.sheets(), 0);
  bench.wait(2ms);
  assert_int_equal(bench.sheets(), 1);
  bench.settle();
  assert_int_equal(bench.sheets(), 1);
  assert_bytes_equal(bench.ask(all), hex("1E 32 12 72"));
  bench.control("set jam");
  bench.control("clear paper-out");
  assert_bytes_equal(bench.ask(all), hex("1E 52 1A 12"));
  bench.control("clear jam");
  bench.settle();
  assert_int_equal(bench.sheets(), 3);
  assert_int_equal(bench.length(1), 120);
}

TEST(pp7mx_loses_only_the_unfinished_page_with_the_power) {
  Bench bench("pinnacle-pp7mx");
  for (int page = 0; page < 3; ++page) send_page(bench, "1B 64 00");
  bench.wait(150ms);
  bench.control("power off");
  bench.control("power on");
  send_page(bench, "1B 64 00");
  bench.settle();
  assert_int_equal(bench.sheets(), 0);
  bench.control("flush");
  assert_int_equal(bench.length(0), 240);
  assert_int_equal(bench.events("page spoiled"), 1);
}
