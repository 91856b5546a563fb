#include "base/text.hpp"
#include "streams.hpp"
#include "support/check.hpp"

namespace platen::test {
namespace {

// "NAME:SIZE" for each command, with "xPAGES" after an issue.
std::vector<std::string> listing(std::string_view stream, std::size_t piece) {
  const auto parser = b_sp2d::make_parser();
  std::vector<std::string> lines;
  CommandSplitter splitter(*parser, [&](const Command& command, ByteView) {
    lines.push_back(concat(command.name, ":", command.size));
    if (command.pages > 0) lines.back() += concat("x", command.pages);
  });
  for (std::size_t at = 0; at < stream.size(); at += piece) {
    splitter.feed(as_bytes(stream.substr(at, piece)));
  }
  splitter.finish();
  return lines;
}

void check_listing(std::string_view stream, std::string_view expected) {
  for (std::size_t piece = 1; piece <= stream.size(); ++piece) {
    assert_text_equal(join(listing(stream, piece), " "), expected);
  }
}

TEST(binary_data_may_hold_a_terminator) {
  const std::string end = raw("0A00");
  std::string pcx(128, '\0');
  pcx[65] = 1;  // one plane of one row of five bytes
  pcx[66] = 5;
  check_listing(commands({"SG;0000,0000,0016,0001,1," + end, "SG;1,0016,0001," + end,
                          "SG;0000D,00000D,0016,0300,3," + raw("0002") + end,
                          "SG;0000,0000,0000,0000,2,BM" + raw("08000000") + end,
                          "SG;0000,0000,0000,0000,6," + pcx + raw("C31B") + end, "ID;" + end,
                          "XD;01,,,000,000,016,001,000,1," + end,
                          "XD;\xFF@," + end + std::string(70, 'x'), "XS;I,0012,0002C3000"}),
                "ESC SG:30 ESC SG:20 ESC SG:35 ESC SG:36 ESC SG:160 ESC ID:8 ESC XD:35 ESC XD:81 "
                "ESC XS:22x12");
}

TEST(braces_frame_tpcl_but_not_receipt_text) {
  check_listing("{C|}\r\n{SG;0000,0000,0016,0001,1,|}|}{XS;I,0002,0002C3000|}",
                "ESC C:4 text:2 ESC SG:30 ESC XS:22x2");
  check_listing("{Total}\n", "text:8");
}

TEST(label_and_receipt_commands_are_framed) {
  check_listing(raw("1B58 01 00 03 120034 00 1B76 1B58 81 01 0A 410A 00"),
                "ESC X:9x3 ESC v:2 ESC X:8x10");
  check_listing("\0333\n\033a1AB\n\033KVA016016\033KA\033W384\033L1384\035k3*5*" + raw("00") +
                    "\035:#\n\035:\035/1\033@",
                "ESC 3:3 ESC a:3 text:3 ESC KV:10 ESC K:3 ESC W:5 ESC L:6 GS k:7 GS ::6 GS /:3 "
                "ESC @:2");
}

TEST(saved_issues_count_when_called) {
  check_listing(commands({"XO;07,0", "XS;I,0002,0002C3000", "XP", "XQ;07,0,L"}),
                "ESC XO:10 ESC XS:22 ESC XP:5 ESC XQ:12x2");
}

TEST(damage_is_skipped_and_text_is_bounded) {
  check_listing("\033D0430\033v\033SG;0000,\033v\033?",
                "unknown:6 ESC v:2 unknown:9 ESC v:2 unknown:1 text:1");
  check_listing(std::string(300, 'x'), "text:256 text:44");
  assert_error(listing("\033SG;0000,0000,0008,0009,1,x", 1), "ends inside");
}

TEST(roles_tell_what_to_replay) {
  const auto role = [](const std::string& body) {
    const std::string stream = commands({body});
    return b_sp2d::make_parser()
        ->next(as_bytes(stream), true)
        .value_or(Command{0, "", Role::unknown})
        .role;
  };
  assert_true(role("M;A") == Role::setting && role("D0430,0480,0370") == Role::setting);
  assert_true(role("C") == Role::content && role("PC001;0200,0125,1,1,A,00,B=x") == Role::content);
  assert_true(role("T20C30") == Role::action && role("SG;1,0008,0001,x") == Role::action);
  assert_true(role("WS") == Role::query);
}

TEST(the_next_job_prints_clean_after_abandoning_at_any_command) {
  const std::string start = commands({"M;A", "D0430,0480,0370", "C"});
  const std::string job =
      start + commands({"XO;01,0", "C", "XP", "SG;0000,0000,0008,0001,1,x", "XS;I,0001,0002C3000"});
  const std::string next =
      start + commands({"SG;0008D,0000,0008,0001,1,\xFF", "XS;I,0001,0002C3000"});
  const auto parser = b_sp2d::make_parser();
  std::string sent;
  CommandSplitter splitter(*parser, [&](const Command& command, ByteView bytes) {
    sent += as_text(bytes);
    assert_true(parser->accepts_query());
    const Printout out = print(concat(sent, as_text(parser->abandon()), next));
    assert_int_equal(out.sheets.size(), command.pages + 1);
    assert_true((printed_dots(out.sheets.back()).ink_bounds() == Rect{8, 0, 8, 1}));
  });
  splitter.feed(as_bytes(job));
  assert_text_equal(sent, job);
}

}  // namespace
}  // namespace platen::test
