#include "printers/brother_ql/parser/parser.hpp"

#include "brother_ql/emulator/streams.hpp"

#include "support/check.hpp"

using namespace platen;
using namespace platen::test;
using brother_ql::make_parser;

TEST(frames_the_manuals_example) {
  assert_text_equal(listing(make_parser,
                            "1B696100 1B40 1B694C01 1B284302001002 1B249600 1B28560200FC00 1B6B0B"
                            "1B58003200 417420796F75722073696465 0C"),
                    "ESC i a/4s, ESC @/2s, ESC i L/4s, ESC ( C/7s, ESC $/4c, ESC ( V/7c, ESC k/3s, "
                    "ESC X/5s, text/12c, FF/1p");
}

TEST(form_feeds_inside_data_end_no_page) {
  assert_text_equal(
      listing(make_parser, "1B2A480100 0C0C0C0C0C0C 1B4B02000C0C 1B44040C00 1B420C05"),
      "ESC */11c, ESC K/6c, ESC D/5s, ESC B/4s");
}

TEST(frames_barcodes) {
  assert_text_equal(listing(make_parser,
                            "1B69 7430 7230 68E001 7733 7A30 42 313233 5C"  // 5.9, CODE39
                            "1B69 7462 684200 42 5C31 5C5C5C"               // GS1-128
                            "1B6951 0402000000000200 313233 5C5C5C"
                            "1B6971 0402000000000201 4230303033 5C5C5C 5C5C5C"
                            "1B6956 03000000 0000 0000 3200 31 5C5C5C"
                            "1B6944 030028280000000000 31 5C5C5C 1B694D 00005C 31 5C5C5C"
                            "1B694A 030017000002 00 31 5C5C5C"),
                    "ESC i B/18c, ESC i B/13c, ESC i Q/17c, ESC i Q/22c, ESC i V/17c, ESC i D/16c, "
                    "ESC i M/10c, ESC i J/14c");
}

TEST(stored_defaults_are_actions_and_queries) {
  assert_text_equal(listing(make_parser, "1B69582832 0200 0C0C 1B69582831 0000 1B6953 1B01"),
                    "ESC i X/9a, ESC i X/7q, ESC i S/3q, unknown/2u");
}

TEST(frames_raster_jobs_with_or_without_a_mode_command) {
  const std::string page =
      "1B697A 860A1D00E20300000000 1B694D40 1B69642300 4D02 6700020C1A 5A 0C 1A";
  const std::string commands =
      "ESC i z/13c, ESC i M/4s, ESC i d/5s, M/2s, g/5c, Z/1c, FF/1p, Control-Z/1p";
  assert_text_equal(listing(make_parser, "1B696101" + page), "ESC i a/4s, " + commands);
  assert_text_equal(listing(make_parser, repeated("00", 200) + page), "NUL/200s, " + commands);
}

TEST(runs_are_bounded) {
  assert_text_equal(listing(make_parser, repeated("41", 300)), "text/256c, text/44c");
  const Bytes endless = hex("1B6944" + repeated("31", 8190));
  assert_text_equal(listing(make_parser, endless, 1000), "ESC i D/8192c, text/1c");
}

TEST(accepts_queries_only_between_pages) {
  assert_true(accepts_query_after(make_parser, "1B696100 1B40"));
  assert_false(accepts_query_after(make_parser, "1B696100 1B4B0100FF"));
  assert_true(accepts_query_after(make_parser, "1B696100 1B4B0100FF 0C"));
}
