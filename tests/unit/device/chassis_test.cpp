#include "device/bench.hpp"
#include "support/check.hpp"

using namespace platen;
using namespace platen::test;

TEST(flow_stops_at_800_free_bytes_and_goes_on_at_2048) {
  Bench bench("pinnacle-pp7mx", {"buffer=4096"}, true);
  bench.control("set paper-out");
  for (int i = 0; i < 299; ++i) bench.send(band());
  assert_bytes_equal(bench.ask(Bytes(6)), Bytes());
  assert_int_equal(bench.printer->room(), 801);
  assert_bytes_equal(bench.ask(Bytes(1)), hex("13"));
  bench.send(Bytes(800));
  assert_int_equal(bench.events("overrun"), 0);
  bench.send(Bytes(1));
  assert_int_equal(bench.events("overrun"), 1);
  bench.control("clear paper-out");
  while (bench.printer->room() < 2048) {
    assert_true(bench.replies().empty());
    bench.wait(10ms);
  }
  assert_bytes_equal(bench.replies(), hex("11"));
}

TEST(a_command_larger_than_the_buffer_is_taken_as_it_arrives) {
  Bench bench("pinnacle-pp7mx", {"buffer=1024"});
  bench.send(hex("1B 2A 21 00 02"));
  bench.send(Bytes(768, 0xFF));
  bench.send(Bytes(768, 0xFF));
  bench.send(hex("1B 4A 00 1D 56 42 00"));
  bench.settle();
  assert_int_equal(printed_dots(bench.tray.sheets.at(0)).ink_bounds().width, 512);
  assert_true(bench.tray.events.empty());
}

TEST(filler_and_noise_harm_no_printer) {
  for (const Model& model : all_models()) {
    Bench bench(model.name);
    bench.send(Bytes(5000));
    bench.settle();
    assert_true(bench.tray.events.empty());
    bench.send(random_bitmap({800, 100}, 7).bytes());
    bench.settle();
    assert_true(bench.events("refused: ") > 0);
  }
}

TEST(a_silent_or_dead_printer_says_nothing) {
  Bench bench("pinnacle-pp7mx", {"answers=no"});
  assert_true(bench.ask(hex("10 04 01")).empty());
  bench.control("set answers=yes");
  bench.control("power off");
  assert_false(bench.printer->is_on());
  assert_true(bench.ask(hex("10 04 01")).empty());
  bench.control("power on");
  assert_bytes_equal(bench.ask(hex("10 04 01")), hex("16"));
}

TEST(bad_settings_and_control_lines_are_named) {
  assert_error(Bench("pinnacle-pp7mx", {"battery=3"}), "no setting \"battery\"");
  assert_error(Bench("pinnacle-pp7mx", {"speed=0"}), "speed");
  assert_error(Bench("toshiba-b-sp2d", {"printer-id=12345"}), "printer-id");
  const Bench bench("brother-pj-823");
  assert_error(bench.control("set jam"), "it has paper-out");
  assert_error(bench.control("set paper-out at 0"), "number");
  assert_error(bench.control("load Nothing"), "Nothing");
  assert_error(bench.control(""), "none of");
}
