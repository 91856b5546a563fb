#include "b_sp2d/emulator/streams.hpp"
#include "device/bench.hpp"
#include "support/check.hpp"

using namespace platen;
using namespace platen::test;

namespace {

constexpr std::string_view kModel = "toshiba-b-sp2d";

// With a pitch of 40 mm.
std::string issue(std::string_view parameters) {
  return commands({"D0400,0480,0300", "C", concat("XS;I,", parameters)});
}

// The text of the last TPCL-LE frame.
std::string last_frame(const Bytes& frames) {
  const std::string_view text = as_text(frames);
  assert_true(text.ends_with("\x03\x04\r\n"));
  const std::size_t start = text.rfind("\x01\x02") + 2;
  return std::string(text.substr(start, text.size() - 4 - start));
}

std::string status(Bench& bench) {
  bench.wait(20ms);
  return last_frame(bench.ask(commands({"WS"})));
}

}  // namespace

TEST(b_sp2d_starts_in_label_mode_and_stores_another) {
  Bench bench(kModel, {"printer-id=1113", "battery=3"});
  assert_bytes_equal(bench.ask("\033v"), hex("02 11 13 00 03"));
  assert_true(bench.ask("\033v").empty());
  assert_true(bench.ask(commands({"M;A"}) + issue("0001,0002C1000")).empty());
  assert_int_equal(bench.events("discarded while busy"), 3);
  bench.control("power off");
  bench.control("power on");
  assert_text_equal(last_frame(bench.ask(commands({"WX"}))), "TPCL-LE         ");
  assert_text_equal(status(bench), "0010000");
  assert_bytes_equal(bench.ask(commands({"M;0"})), hex("02 11 13 10 03"));
}

TEST(b_sp2d_resumes_after_label_end) {
  Bench bench(kModel, {"mode=TPCL-LE"});
  bench.control("set paper-out at 2");
  bench.send(issue("0003,0002C1001"));
  assert_text_equal(status(bench), "0210003");
  bench.settle();
  assert_text_equal(last_frame(bench.replies()), "1320002");
  bench.control("set cover-open");
  bench.control("clear paper-out");
  assert_text_equal(status(bench), "1310002");
  bench.control("clear cover-open");
  bench.settle();
  assert_text_equal(last_frame(bench.replies()), "4020000");
  assert_int_equal(bench.sheets(), 3);
}

TEST(b_sp2d_drops_its_data_at_a_jam_but_keeps_the_strip) {
  Bench bench(kModel, {"mode=TPCL-LE"});
  bench.control("set jam at 3");
  bench.send(issue("0003,0000C1000") + issue("0001,0000C1000"));
  bench.settle();
  assert_text_equal(status(bench), "1110000");
  bench.control("clear jam");
  bench.settle();
  assert_text_equal(status(bench), "0010000");
  bench.control("flush");
  assert_int_equal(bench.length(0), 2 * 320);
}

TEST(b_sp2d_has_a_syntax_error_until_the_cover_closes) {
  Bench bench(kModel, {"mode=TPCL-LE"});
  bench.send(commands({"D1"}));
  assert_text_equal(last_frame(bench.ask(issue("0001,0002C1000"))), "0620000");
  bench.control("set cover-open");
  bench.control("clear cover-open");
  assert_text_equal(status(bench), "0010000");
  assert_int_equal(bench.events("page discarded"), 1);
}

TEST(b_sp2d_forgets_half_a_command_after_three_idle_seconds) {
  Bench bench(kModel, {"mode=TPCL-LE"});
  bench.send("\033SG;0000,0000,0384,0100,1,");
  bench.wait(2999ms);
  assert_true(bench.ask(commands({"WS"})).empty());
  bench.wait(3s);
  assert_text_equal(status(bench), "0010000");
  assert_int_equal(bench.events("power save"), 1);
}

TEST(b_sp2d_finishes_its_label_before_a_reset) {
  Bench bench(kModel, {"mode=TPCL-LE"});
  bench.send(issue("0003,0002C1000") + commands({"WR"}));
  bench.wait(5s);
  assert_true(bench.ask(commands({"WS"})).empty());
  bench.settle();
  assert_text_equal(status(bench), "0010000");
  assert_int_equal(bench.sheets(), 1);
}
