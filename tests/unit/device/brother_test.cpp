#include "device/bench.hpp"
#include "printers/brother_pj/models.hpp"
#include "printers/brother_ql/models.hpp"
#include "printers/registry.hpp"
#include "support/check.hpp"

using namespace platen;
using namespace platen::test;

namespace {

constexpr std::string_view kAsk = "\033iS";

// "errors type phase" of each frame.
std::string summary(const Bytes& frames) {
  std::vector<std::string> parts;
  for (std::size_t at = 0; at < frames.size(); at += 32) {
    parts.push_back(
        to_hex(Bytes{frames[at + 8], frames[at + 9], frames[at + 18], frames[at + 19]}));
  }
  return join(parts, ", ");
}

Bytes raster_start() { return hex("1B 69 61 01 1B 40 4D 02"); }

// For 62 mm tape.
Bytes raster_page() {
  Bytes page = hex("1B 69 7A 86 0A 3E 00 2D 01 00 00 00 00");
  append(page, std::string(301, 'Z') + '\x1A');
  return page;
}

Bytes pj_page() {
  return hex("1B 7E 77 2C 01 1B 7E 68 E4 0C 1B 7E 2A 01 00 FF 1B 7E 4A 01 1B 7E 0C");
}

}  // namespace

TEST(the_catalogue_and_the_virtual_printers_agree_on_status_codes) {
  for (const Model& model : all_models()) {
    const auto ql_code = brother_ql::status_code(model);
    const auto code = ql_code ? ql_code : brother_pj::status_code(model);
    assert_int_equal(code.has_value(),
                     model.manufacturer == "Brother" && model.product != "PJ-673");
    if (!code) continue;
    const Bytes frame = Bench(model.name).ask(kAsk);
    assert_true(*code == (brother::StatusCode{frame.at(3), frame.at(4)}));
  }
}

TEST(ql_1050_status_equals_a_real_capture) {
  const Bench bench("brother-ql-1050");
  bench.control("load 102x152mm");
  assert_bytes_equal(bench.ask(kAsk), hex("80 20 42 30 50 30 00 00 00 00 66 0B 00 00 2E 00"
                                          "00 99 00 00 00 00 00 00 00 00 00 00 00 00 00 00"));
}

TEST(ql_status_equals_a_real_capture) {
  const Bench bench("brother-ql-1110nwb");
  bench.control("load 62x29mm");
  assert_bytes_equal(bench.ask(kAsk), hex("80 20 42 34 44 30 00 00 00 00 3E 0B 00 00 03 00"
                                          "00 1D 00 00 00 00 00 00 00 00 00 00 00 00 00 00"));
}

TEST(ql_answers_in_order_and_notifies_of_raster_pages_only) {
  Bench bench("brother-ql-1100");
  bench.send(raster_start());
  bench.send(raster_page());
  assert_text_equal(summary(bench.ask(kAsk)), "00 00 06 01");
  bench.settle();
  assert_text_equal(summary(bench.replies()), "00 00 01 01, 00 00 06 00, 00 00 00 00");
  assert_true(bench.ask(hex("1B 69 61 00 1B 40 1B 4A FF 0C 1B 69 53")).empty());
  bench.settle();
  assert_text_equal(summary(bench.replies()), "00 00 00 00");
  assert_int_equal(bench.sheets(), 2);
}

TEST(ql_discards_from_an_error_to_the_end_of_the_page_in_which_it_clears) {
  Bench bench("brother-ql-1100");
  const Bytes page = raster_page();
  bench.control("set cover-open at 2");
  bench.send(raster_start());
  bench.send(hex("1B 69 21 01"));
  for (int i = 0; i < 3; ++i) bench.send(page);
  bench.send(kAsk);
  bench.settle();
  assert_text_equal(summary(bench.replies()), "00 10 02 01, 00 10 02 00");
  bench.send(ByteView(page).first(100));
  bench.control("clear cover-open");
  bench.send(ByteView(page).subspan(100));
  bench.send(page);
  bench.settle();
  assert_int_equal(bench.sheets(), 2);
  assert_int_equal(bench.events("page spoiled"), 1);
  assert_int_equal(bench.events("page discarded"), 2);
  assert_int_equal(bench.events("refused"), 0);
}

TEST(ql_reports_the_wrong_roll_until_it_is_changed) {
  Bench bench("brother-ql-1110nwb", {"inband-status=no"});
  bench.control("load 62x29mm");
  bench.send(raster_start());
  bench.send(raster_page());
  assert_text_equal(summary(bench.printer->status_aside()), "00 01 02 00");
  bench.control("load 62mmRoll");
  bench.send(raster_page());
  assert_text_equal(summary(bench.printer->status_aside()), "00 00 00 01");
  bench.settle();
  assert_int_equal(bench.sheets(), 1);
  assert_true(bench.ask(kAsk).empty());
  assert_true(Bench("brother-ql-1100").printer->status_aside().empty());
}

TEST(pj_does_not_answer_while_it_prints) {
  Bench bench("brother-pj-823");
  bench.send(pj_page());
  bench.send(kAsk);
  bench.settle();
  assert_true(bench.replies().empty());
  assert_int_equal(bench.sheets(), 1);
  assert_bytes_equal(ByteView(bench.ask(kAsk)).first(12),
                     hex("80 20 42 36 44 30 00 00 00 00 D2 01"));
}

TEST(pj_lacks_paper_without_an_error_until_a_page_needs_it) {
  Bench bench("brother-pj-823");
  bench.control("set paper-out");
  assert_bytes_equal(ByteView(bench.ask(kAsk)).subspan(8, 4), hex("00 00 00 00"));
  bench.send(pj_page());
  assert_text_equal(summary(bench.ask(kAsk)), "02 00 02 00");
  bench.control("clear paper-out");
  bench.control("set paper-out at 2");
  for (int page = 0; page < 3; ++page) bench.send(pj_page());
  bench.settle();
  assert_text_equal(summary(bench.ask(kAsk)), "02 00 02 00");
  assert_int_equal(bench.sheets(), 1);
}
