#include "status/conversation.hpp"
// cmocka comes last.
#include "support/check.hpp"

namespace platen::test {
namespace {

constexpr std::string_view kModel = "epson-cw-c6000a";

void check_codes(std::string_view query, std::string_view codes, std::string_view expected) {
  for (const std::string& code : split(codes, ' ')) {
    assert_text_equal(summary(Conversation(kModel).ask(label_replies({{query, code}}))), expected);
  }
}

}  // namespace

TEST(colorworks_asks_for_the_counter_after_the_state) {
  const Bytes request = Conversation(kModel)->request();
  assert_true(as_text(request).starts_with("~H(SMA,S~H(SEA,E"));
  assert_true(as_text(request).ends_with("~H(SCN,L"));
  assert_true(Conversation(kModel).ask(label_replies()).counter == 1234);
}

TEST(colorworks_errors) {
  const std::pair<std::string_view, std::string_view> recoverable[] = {
      {"CO CI CM CS CF", "cover-open"},
      {"CR CG", "interlock-open"},
      {"SS ST SR", "media-needed"},
      {"SJ", "media-jam"},
      {"SN", "media-empty"},
      {"IE", "marker-supply-empty"},
      {"IC", "marker-supply-low"},
      {"MF", "marker-waste-full"},
      {"MC", "marker-waste-almost-full"},
      {"MN", "com.platen.waste-box-missing"},
      {"NI", "com.platen.not-ready"},
      {"SE", "com.platen.remove-paper"},
      {"SC", "com.platen.calibration-failed"},
      {"ZZ", "other"},
  };
  for (const auto& [codes, keyword] : recoverable) {
    check_codes("^S(SEA,E", codes, concat("printing ", keyword, "-error"));
  }
  check_codes("^S(SEA,E", "FE LT", "dropped com.platen.service-needed-error");
  check_codes("^S(SEA,E", "NE #NA", "idle");
}

TEST(colorworks_states_and_warnings) {
  check_codes("^S(SMA,S", "ER #NA", "unknown");
  check_codes("^S(SMA,S", "PR WT PS", "printing");
  check_codes("^S(SMA,S", "CL", "printing com.platen.cleaning-report");
  check_codes("^S(SMA,S", "SP", "printing com.platen.not-ready-report");
  check_codes("^S(SMA,S", "FC UP", "unknown com.platen.not-ready-warning");
  check_codes("^S(SPA,S", "T", "printing com.platen.held-error");
  check_codes("^S(SPA,O", "UN", "printing com.platen.panel-waiting-error");
  check_codes("^S(SPA,O", "SF", "printing com.platen.memory-full-error");
  check_codes("^S(SPA,O", "NC", "printing com.platen.nozzles-clogged-error");
  check_codes("WN", "IC1 IM1 IY1 IK1 IC1,IK1", "idle marker-supply-low-warning");
  check_codes("WN", "MNF", "idle marker-waste-almost-full-warning");
  check_codes("WN", "NCR", "idle com.platen.cleaning-report");
  check_codes("WN", "WSC", "idle com.platen.service-needed-warning");
  check_codes("WN", "NSU,WNC",
              "idle com.platen.nozzles-clogged-warning com.platen.nozzle-check-off-report");
  check_codes("WN", "XYZ", "idle other-warning");
  for (const std::string_view query : {"WN", "IQ", "MN", "^S(SPA,S", "^S(SPA,O", "^S(SCN,L"}) {
    check_codes(query, "#NA", "idle");
  }
  const Bytes paused = label_replies({{"^S(SMA,S", "PS"}, {"^S(SPA,S", "#NA"}});
  assert_text_equal(summary(Conversation(kModel).ask(paused)), "printing com.platen.held-error");
}

TEST(colorworks_supplies) {
  Conversation printer(kModel);
  const Report report = printer.ask(label_replies({{"IQ", " RH, RM, RL, RN"}, {"MN", "CI"}}));
  std::string levels;
  for (const Supply& supply : report.status.supplies)
    levels += concat(supply.name, '=', supply.level, ';');
  assert_text_equal(levels,
                    "Black ink=100;Cyan ink=60;Magenta ink=30;Yellow ink=10;Maintenance box=-2;");
  assert_text_equal(report.status.conditions.at(0).message,
                    "Ink is low (yellow). Have a cartridge ready.");

  const Report empty = printer.ask(label_replies({{"^S(SEA,E", "IE"}, {"IQ", "RH,RR,RH,NA"}}));
  assert_text_equal(summary(empty), "printing marker-supply-empty-error");
  assert_true(empty.status.conditions.at(0).message.ends_with("Ink needed: cyan, yellow."));
  check_codes("MN", "RN", "idle marker-waste-almost-full-warning");
  check_codes("MN", "RR", "idle marker-waste-full-warning");
  check_codes("MN", "NA", "idle com.platen.waste-box-missing-warning");
}

TEST(colorworks_reports_nothing_from_damaged_replies) {
  Conversation printer(kModel);
  for (const Bytes& replies :
       {label_replies({{"^S(SCN,L", "12x4"}}),
        label_replies({{"^S(SCN,L", "99999999999999999999"}}),
        label_replies({{"^S(SEA,E", "\nSTATE: +paused"}}), label_replies({{"^S(SEA,E", ""}})}) {
    printer->request();
    assert_true(printer->hear(replies).reports.empty());
  }
}

TEST(colorworks_resumes) {
  Conversation printer(kModel);
  assert_text_equal(as_text(printer->resynchronise(2).bytes), "\n\n~DN~JX");
  assert_text_equal(as_text(printer->restore(bytes_of("^LH0,0"))), "^XA^LH0,0^XZ");
  assert_text_equal(as_text(printer->restore(bytes_of("^CC+"))), "\002^CC+\003");
  assert_true(printer->restore({}).empty());
  assert_text_equal(as_text(printer.for_copies(bytes_of("^XA^FD12^FS^PQ120,3,0,Y^XZ"), 7)),
                    "^XA^FD12^FS^PQ7,3,0,Y^XZ");
}

}  // namespace platen::test
