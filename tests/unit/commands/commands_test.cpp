#include "base/text.hpp"
#include "commands/command_job.hpp"
#include "commands/status_report.hpp"
#include "printers/registry.hpp"
#include "support/check.hpp"

using namespace platen;
using namespace platen::commands;

namespace {

Bytes encoded(std::string_view model_name, std::string_view file, const OptionValues& values = {}) {
  const Model& model = find_model(model_name);
  const Job job{model, Settings(model, values), model.stock(model.default_stock)};
  return encode_requests(job, read_command_file(model, file), [](const std::string&) {});
}

}  // namespace

TEST(a_file_may_have_comments_any_case_and_crlf) {
  assert_text_equal(to_hex(encoded("pinnacle-pp7mx",
                                   "#CUPS-COMMAND\r\n\r\n# x\r\n COM.platen.opendrawer\t5\r\n")),
                    "1B 3D 01 1B 70 01 32 FA");
}

TEST(the_drawer_is_on_the_queues_pin) {
  const std::string file = command_file(Verb::open_drawer);
  assert_text_equal(to_hex(encoded("pinnacle-pp7mx", file)), "1B 3D 01 1B 70 00 32 FA");
  assert_text_equal(to_hex(encoded("pinnacle-pp7mx", file, {{"CashDrawer", "Pin5After"}})),
                    "1B 3D 01 1B 70 01 32 FA");
}

TEST(a_test_label_leaves_the_drawer_shut) {
  const std::string file = command_file(Verb::test_page);
  assert_bytes_equal(encoded("pinnacle-pp7mx", file, {{"CashDrawer", "Pin2Before"}}),
                     encoded("pinnacle-pp7mx", file));
}

TEST(questions_add_nothing_to_the_stream) {
  assert_bytes_equal(encoded("epson-cw-c4000", "ReportLevels\nClean all\nReportStatus"),
                     as_bytes("~J(C"));
}

TEST(bad_files_are_refused) {
  assert_error(encoded("epson-cw-c4000", "#CUPS-COMMAND\n"), "has no command");
  assert_error(encoded("epson-cw-c4000", "Clean cyan"), "all its colours");
  assert_error(encoded("epson-cw-c4000", "com.platen.Feed 3"), "takes no argument");
  assert_error(encoded("brother-pj-822", "AutoConfigure"), "cannot do AutoConfigure");
  assert_error(encoded("epson-cw-c4000", join(std::vector<std::string>(101, "Clean"), "\n")),
               "more than 100");
}

TEST(a_report_is_read_back_only_for_its_own_job) {
  using Outcome = StatusReport::Outcome;
  for (const StatusReport& report :
       {StatusReport{Outcome::ready}, StatusReport{Outcome::ready, "", "2.25x1.25in"},
        StatusReport{Outcome::not_ready, "Close the cover.", "62x29mm"},
        StatusReport{Outcome::mute}, StatusReport{Outcome::unreachable, "Check the cable."}}) {
    assert_true(read_report(report_text(report, 12), 12) == report);
    assert_false(read_report(report_text(report, 12), 1).has_value());
  }
}
