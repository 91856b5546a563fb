#include "printers/brother_pj/parser/parser.hpp"

#include "brother_ql/emulator/streams.hpp"

#include "support/check.hpp"

using namespace platen;
using namespace platen::test;
using brother_pj::make_parser;

TEST(frames_the_manuals_example) {
  assert_text_equal(
      listing(make_parser, "1B696100 1B40 1B243C00 1B6B00 417420796F75722073696465 0C"),
      "ESC i a/4s, ESC @/2s, ESC $/4c, ESC k/3s, text/12c, FF/1p");
}

TEST(frames_commands_of_varying_length) {
  assert_text_equal(listing(make_parser,
                            "1B430C 1B43000C 1B2600 4142 000100 0C0C0C 000000 1B6201 0C00"
                            "1B3F4B27 1B4B0100 0C0C0C 1B40 1B4B0100 0C"),
                    "ESC C/3s, ESC C 0/4s, ESC & 0/14s, ESC b/5s, ESC ?/4s, ESC K/7c, ESC @/2s, "
                    "ESC K/5c");
}

TEST(frames_a_raster_job) {
  assert_text_equal(
      listing(make_parser, repeated("00", 700) +
                               "1B7E700000 1B7E648000 1B7E6601 1B7E772C01 1B7E68E40C 1B6953"
                               "1B7E6546010410 1B7E241000 1B7E2A02000C0C 1B7E4A0C 1B7E0C"),
      "NUL/700s, ESC ~ p/5s, ESC ~ d/5s, ESC ~ f/4s, ESC ~ w/5s, ESC ~ h/5s, "
      "ESC i S/3q, ESC ~ e F 1/7a, ESC ~ $/5c, ESC ~ */7c, ESC ~ J/4c, ESC ~ FF/3p");
}

TEST(other_command_modes_are_opaque) {
  assert_text_equal(listing(make_parser, "1B696103 5E4646 0C 1B696130 0C"),
                    "ESC i a/4s, unknown/3u, unknown/1u, ESC i a/4s, FF/1p");
}

TEST(accepts_queries_only_between_pages) {
  assert_true(accepts_query_after(make_parser, "1B696100 1B40"));
  assert_false(accepts_query_after(make_parser, "1B7E4A01"));
  assert_true(accepts_query_after(make_parser, "1B7E4A01 1B7E0C"));
}
