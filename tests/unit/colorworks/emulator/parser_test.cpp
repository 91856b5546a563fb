#include "printers/colorworks/parser/parser.hpp"

#include "base/text.hpp"

// Last: see check.hpp.
#include "support/check.hpp"

namespace platen::colorworks {
namespace {

std::vector<Command> commands_in(Parser& parser, std::string_view stream, std::size_t piece) {
  std::vector<Command> commands;
  CommandSplitter splitter(parser,
                           [&](const Command& command, ByteView) { commands.push_back(command); });
  for (std::size_t at = 0; at < stream.size(); at += piece) {
    splitter.feed(as_bytes(stream.substr(at, piece)));
  }
  splitter.finish();
  return commands;
}

// Each command's name, size and role: setting, content, action, query or unknown.
std::string listing(std::string_view stream, std::size_t piece = 100'000) {
  std::vector<std::string> lines;
  for (const Command& command : commands_in(*make_parser(), stream, piece)) {
    lines.push_back(
        concat(command.name, ':', command.size, "scaqu"[static_cast<int>(command.role)]));
  }
  return join(lines, " ");
}

int pages(std::string_view stream) {
  int count = 0;
  for (const Command& command : commands_in(*make_parser(), stream, 64)) count += command.pages;
  return count;
}

TEST(any_split_gives_the_same_commands) {
  const std::string stream =
      concat("~DYR:A,B,P,4,0,^XZ~^LH1,1\x02^S(CLS,P,2400\r\n^A0N,9^LL5^GFB,3,3,1,^XZ\x0F^GFA,",
             std::string(5000, '0'), "^XZ\r\n~H(SMA,S~JCword");
  for (const std::size_t piece : {1, 2, 3, 7, 4096, 100'000}) {
    assert_text_equal(listing(stream, piece),
                      "~DY:19c ^LH:6u ^XA:1c ^S(C:15s ^A:6c unknown:4u ^GF:14c ^FS:1c ^GF:4096c "
                      "more data:909c ^XZ:3c blank:2c ~H(S:8q ~JC:3a text:4u");
  }
  assert_error(listing("^XA^GFB,9,9,1,abc"), "ends inside");
}

TEST(binary_data_as_long_as_a_piece_is_complete) {
  assert_text_equal(listing(concat("~DER:A,4084,", std::string(4084, '^'), "\r\n")),
                    "~DE:4096c blank:2c");
}

TEST(only_a_format_that_prints_counts_pages) {
  assert_int_equal(pages("^XA^S(CLS,P,2400^PQ5^XZ^XA^IDR:*.*^FS^XZ~DYR:A,B,P,1,0,x"), 0);
  assert_int_equal(pages("^XA^FO100,100^SN123,1,Y^FS^PQ10^XZ^XA^ILR:A.PNG^XZ"), 11);
  assert_int_equal(pages("^XA^DFR:F.FMT^FS^FDx^FS^XZ^XA^XFR:F.FMT^FS^XZ"), 1);
  assert_int_equal(pages("^XA^FDx^FS^ISR:A.PNG,N^XZ^XA^FDx~JX^XZ"), 0);
  assert_int_equal(pages("^XA^CC@@FD^XZ@PQ999999999999@XZ"), 99'999'999);
}

TEST(a_query_or_page_end_needs_no_byte_after_it) {
  for (const std::string_view text : {"~H(SMA,S", "~H(QIQ", "~HS", "^XZ"}) {
    assert_int_equal(make_parser()->next(as_bytes(text), false).value_or(Command{}).size,
                     text.size());
  }
}

TEST(queries_wait_for_the_end_of_data_and_abandon_cancels_it) {
  const auto parser = make_parser();
  assert_true(parser->abandon().empty());
  commands_in(*parser, "^XA^FO1,1", 64);
  assert_true(parser->accepts_query());
  assert_bytes_equal(parser->abandon(), as_bytes("~JX"));
  assert_true(parser->next(as_bytes("^GFA," + std::string(5000, '0')), false).has_value());
  assert_false(parser->accepts_query());
  assert_bytes_equal(parser->abandon(), as_bytes("~DN~JX"));
}

TEST(listings_show_parameters_but_no_binary_data) {
  assert_text_equal(make_parser()->describe({0, "^FO"}, as_bytes("^FO1,2\r\n")), "1,2");
  assert_text_equal(make_parser()->describe({0, "~DY"}, as_bytes("~DYR:A,B,P,2,0,\x89P")),
                    "R:A,B,P,2,0,...");
}

}  // namespace
}  // namespace platen::colorworks
