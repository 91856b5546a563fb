#include "status/conversation.hpp"
// cmocka comes last.
#include "support/check.hpp"

namespace platen::test {

TEST(pp7mx_reply_bits) {
  const std::pair<std::string_view, std::string_view> rows[] = {
      {"12 12 12 12", "unknown"},
      {"16 12 12 12", "unknown"},
      {"1A 12 12 12", "unknown com.platen.held-error"},
      {"32 12 12 12", "unknown com.platen.held-error"},
      {"1A 1A 12 12", "unknown com.platen.held-error"},
      {"1A 16 12 12", "unknown cover-open-error"},
      {"1A 32 12 12", "unknown media-empty-error"},
      {"1A 52 12 12", "unknown other-error"},
      {"1A 52 1A 12", "unknown media-jam-error"},
      {"1A 52 32 12", "dropped com.platen.service-needed-error"},
      {"1A 52 52 12", "unknown com.platen.overheated-error"},
      {"12 12 12 1E", "unknown media-low-warning"},
      {"1A 12 12 7E", "unknown media-empty-error"},
      {"1A 16 12 1E", "unknown cover-open-error media-low-warning"},
  };
  Conversation printer("pinnacle-pp7mx");
  assert_bytes_equal(printer->request(), hex("100401 100402 100403 100404"));
  for (const auto& [replies, expected] : rows) {
    assert_text_equal(summary(printer.ask(hex(replies))), expected);
  }
}

TEST(pp7mx_passes_over_flow_control_and_stale_replies) {
  Conversation printer("pinnacle-pp7mx");
  printer->request();
  assert_true(printer->hear(hex("12 13 12")).hold == true);
  const Heard heard = printer->hear(hex("11 12 1E"));
  assert_true(heard.hold == false);
  assert_text_equal(summary(heard.reports.at(0)), "unknown media-low-warning");
  assert_text_equal(summary(printer.ask(hex("12 72 1A 32 12 72"))), "unknown media-empty-error");

  // Out of place, "no paper" would read as an error that loses the job.
  printer->request();
  assert_true(printer->hear(hex("12 12 32 12")).reports.empty());
}

TEST(pp7mx_times_paper_at_100_mm_a_second) {
  Conversation printer("pinnacle-pp7mx");
  const auto milliseconds = [&](std::string_view commands) {
    return std::chrono::round<std::chrono::milliseconds>(printer.send(hex(commands))).count();
  };
  assert_int_equal(milliseconds("1D50CBCB 1B4ACB"), 254);
  assert_int_equal(milliseconds("1D506464 1B4A64"), 254);
  assert_int_equal(milliseconds("1B40 1B33CB 0A 1B6402"), 3 * 254);
  assert_int_equal(milliseconds("1D564200"), 300);
}

TEST(pp7mx_cuts_off_only_a_page_that_was_cut_short) {
  Conversation printer("pinnacle-pp7mx");
  assert_bytes_equal(printer->resynchronise(0).bytes, hex("1B3D01 1B40"));
  assert_bytes_equal(printer->resynchronise(2).bytes, hex("0000 1B3D01 1B40 1D564200"));
}

}  // namespace platen::test
