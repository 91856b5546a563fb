#include "device/bench.hpp"
#include "support/check.hpp"

using namespace platen;
using namespace platen::test;

namespace {

// 25.4 mm, or 254 ms, each.
std::string labels(std::string_view quantity) {
  return concat("^XA^S(CLS,P,600^S(CLS,L,600^FO0,0", '\0', "^GFA,1,1,1,FF^FS^PQ", quantity, "^XZ");
}

std::string answer(const Bench& bench, std::string_view query) {
  const std::string reply(as_text(bench.ask(query)));
  assert_true(reply.starts_with('\x02') && reply.ends_with("\x03\r\n"));
  return reply.substr(1, reply.size() - 4);
}

}  // namespace

TEST(colorworks_counts_copies_and_prints_each_once_after_an_error) {
  Bench bench("epson-cw-c6000a", {"counter=40"});
  bench.control("set jam at 2");
  bench.send(labels("3"));
  bench.wait(300ms);
  assert_text_equal(answer(bench, "~H(SCN,L"), "^S(SCN,L,41");
  assert_text_equal(answer(bench, "~H(SMA,S"), "^S(SMA,S,PR");
  bench.settle();
  assert_text_equal(answer(bench, "~H(SEA,E"), "^S(SEA,E,SJ");
  assert_int_equal(bench.sheets(), 1);
  bench.control("clear jam");
  bench.settle();
  assert_int_equal(bench.sheets(), 3);
  assert_true(bench.tray.sheets[0].ink == bench.tray.sheets[2].ink);
  bench.send(labels("1"));
  bench.control("power off");
  bench.control("power on");
  bench.settle();
  assert_text_equal(answer(bench, "~H(SCN,L"), "^S(SCN,L,43");
}

TEST(colorworks_reports_supplies) {
  const Bench bench("epson-cw-c4000", {"ink-cyan=low", "maintenance-box=low"});
  assert_text_equal(answer(bench, "~H(QIQ"), "IQ,RH,RN,RH,RH");
  assert_text_equal(answer(bench, "~H(QMN"), "MN,RN");
  assert_text_equal(answer(bench, "~H(QWN"), "WN,IC1,MNF");
  assert_text_equal(answer(bench, "~H(QAA"), "AA,#NA");
  bench.control("set ink-black=replace");
  assert_text_equal(answer(bench, "~H(SEA,E"), "^S(SEA,E,IE");
}

TEST(colorworks_pauses_and_cancels_between_labels) {
  Bench bench("epson-cw-c6000a");
  bench.send(labels("9,2"));
  bench.settle();
  assert_int_equal(bench.sheets(), 2);
  assert_text_equal(answer(bench, "~H(SMA,S"), "^S(SMA,S,PS");
  bench.send("~PS" + labels("1"));
  bench.wait(10ms);
  bench.send("~JA");
  bench.settle();
  assert_int_equal(bench.sheets(), 3);
  assert_text_equal(answer(bench, "~H(SMA,S"), "^S(SMA,S,IL");
}

TEST(colorworks_state_can_flicker_while_its_error_does_not) {
  const Bench bench("epson-cw-c8000", {"flicker=yes"});
  int false_errors = 0;
  for (int i = 0; i < 100; ++i) {
    false_errors += answer(bench, "~H(SMA,S").ends_with("ER") ? 1 : 0;
    assert_text_equal(answer(bench, "~H(SEA,E"), "^S(SEA,E,NE");
  }
  assert_in_range(false_errors, 1, 50);
}
