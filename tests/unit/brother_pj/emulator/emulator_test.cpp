#include "printers/brother_pj/emulator/emulator.hpp"

#include "brother_ql/emulator/streams.hpp"
#include "printers/brother_pj/parser/parser.hpp"

#include "support/check.hpp"

using namespace platen;
using namespace platen::test;
using brother_pj::make_parser;

namespace {

Stock letter() { return {"", "", Form::sheet, 215.9_mm, 279.4_mm}; }
Stock roll() { return {"", "", Form::roll, 210_mm, 297_mm}; }

Printout print(const std::string& digits, std::optional<Stock> loaded = {}, int dpi = 300) {
  Model model;
  model.head_dpi = {dpi, dpi == 300 ? 300 : 200};
  model.head_dots = dpi == 300 ? 2592 : 1728;
  Printout printout;
  emulate(*make_parser(), *brother_pj::make_emulator({model, std::move(loaded)}, printout),
          hex("1B696100 1B40" + digits));
  return printout;
}

std::string a4(const std::string& commands) { return "1B7E772C01 1B7E68E40C" + commands; }

// Brother's example: 1F F8 at dot 16 and 3C at dot 48.
std::string line() { return "1B7E241000 1B7E2A02001FF8 1B7E243000 1B7E2A01003C 1B7E4A01"; }

// One column with its top and bottom dots.
std::string column() { return "1B2A490100 800000000001"; }

}  // namespace

TEST(draws_brothers_raster_example) {
  const Printout printout = print(a4("1B7E648000" + line() + "1B7E0C"));
  const Sheet& sheet = printout.sheets.at(0);
  assert_true(sheet.dpi == (Resolution{300, 300}));
  assert_true(paper_size(sheet) == (Size{2480, 3507}));
  assert_true(sheet.printable == (Rect{40, 30, 2400, 3300}));
  assert_int_equal(ink_area(sheet).left, 19);
  assert_true(inked_part(sheet) == bitmap_of({"##########.....................####"}));
  assert_text_equal(join(printout.events, "; "), "density 128");
}

TEST(raster_position_rounds_down_and_survives_a_feed) {
  const Sheet sheet =
      print(a4("1B7E244400 1B7E2A010080 1B7E4A02 1B7E2A010080 1B7E4A01 1B7E0C")).sheets.at(0);
  assert_true(ink_area(sheet) == (Rect{64, 0, 9, 3}));
}

TEST(raster_paper_follows_the_head_and_the_feed_mode) {
  const Sheet coarse = print("1B7E77CC00 1B7E685508 1B7E0C", letter(), 203).sheets.at(0);
  assert_true(coarse.dpi == (Resolution{203, 200}));
  assert_true(paper_size(coarse) == (Size{1727, 2200}));
  const std::string page = "1B7E772C01 1B7E6CE803" + line() + "1B7E0C";
  assert_int_equal(print("1B7E6601" + page, roll()).sheets.at(0).printable.height, 1000);
  assert_int_equal(print("1B7E6600" + page, roll()).sheets.at(0).printable.height, 1);
}

TEST(refuses_bad_raster_pages) {
  assert_error(print(line()), "size first");
  assert_error(print("1B7E774501"), "1 to 324");
  assert_error(print("1B7E68E803"), "not 1000 lines");
  assert_error(print("1B7E6CC700"), "200 to");
  assert_error(print("1B7E6604"), "0 to 3");
  assert_error(print("1B7E52"), "factory");
  assert_error(print("1B7E6546011700"), "24 to 12000");
  assert_error(print(a4("1B7E245809 1B7E2A0200FFFF")), "past the print width");
  assert_error(print(a4("1B7E2A0100FF 1B7E240000")), "only move right");
  assert_error(print(a4("1B7E2A0100FF 1B7E0C")), "not ended");
  assert_error(print(a4("1B7E6CC800 1B7E4AC8" + line())), "past the end of the page");
  assert_error(print(a4("1B7E6CC800 1B7E4AC9")), "1 to 200");
  assert_error(print(a4(repeated("1B7E4AFF", 12) + "1B7E4AEF" + line() + "1B7E0C"), letter()),
               "past the end of the paper");
  assert_error(print(a4("1B7E774401 1B7E0C"), roll()), "wider than the paper");
  assert_error(print(a4(line() + "1B7E648000")), "before the lines");
  assert_error(print(a4(line() + "0C")), "inside a Raster page");
  assert_error(print(a4(line())), "never fed out");
}

TEST(draws_legacy_pages_in_the_360_dpi_buffer) {
  const Sheet sheet = print("1B4A05 1B243C00 1B5C0100" + column() + "0C").sheets.at(0);
  assert_true(sheet.dpi == (Resolution{360, 360}));
  assert_true(paper_size(sheet) == (Size{2976, 4208}));
  assert_true(sheet.printable == (Rect{48, 36, 2880, 3960}));
  assert_true(ink_area(sheet) == (Rect{362, 10, 1, 48}));
  assert_int_equal(print("0C", letter(), 203).sheets.at(0).printable.height, 3840);
  assert_int_equal(print("1B430002 0C", roll()).sheets.at(0).printable.height, 720);
}

TEST(enlarges_and_moves_legacy_images) {
  const auto ink = [](const std::string& commands) {
    return ink_area(print(commands + "0C").sheets.at(0));
  };
  assert_true(ink("1B4B0100 40") == (Rect{0, 6, 6, 6}));
  assert_true(ink("1B5A0200 8080") == (Rect{0, 0, 3, 6}));
  assert_true(ink("1B3F4B27 1B4B0100 008000") == (Rect{0, 16, 2, 2}));
  assert_true(ink("1B2B30" + column() + "0D0A" + column()) == (Rect{0, 0, 1, 96}));
  assert_int_equal(ink("1B7800 1B5C0200" + column()).left, 6);
  assert_int_equal(ink("1B50 1B6C02 09" + column()).left, 72 + 240);
  assert_int_equal(ink("1B62010300 1B2F01 0B" + column()).top, 180);
}

TEST(a_feed_past_the_page_goes_on_in_the_next) {
  const Printout printout = print("1B430001 1B4AB9" + column() + "0C", roll());
  assert_int_equal(printout.sheets.size(), 2);
  assert_int_equal(ink_area(printout.sheets[1]).top, 10);
}

TEST(refuses_bad_legacy_pages) {
  assert_error(print("1B696101"), "maintenance");
  assert_error(print("1B696104"), "only mode 0");
  assert_error(print("1B2A050000"), "mode 5");
  assert_error(print("1B24E001" + column()), "line buffer");
  assert_error(print("1B24E101"), "0 to 2880");
  assert_error(print("1B430001 1B4AA0" + column()), "end of the print area");
  assert_error(print("1B430017"), "120 to 7920");
  assert_error(print("1B4156"), "ESC A: the value 86");
  assert_error(print("1B3F4100"), "only K, L, Y and Z");
  assert_error(print(column() + "1B4310"), "once it has begun");
  assert_error(print(column() + "1B7E0C"), "inside an ESC/P page");
  assert_error(print(column() + "1B40"), "not fed out");
  assert_error(print("1B28"), "Unknown command 1B 28");
}

TEST(the_job_after_an_abandoned_one_prints_clean) {
  const std::string next = "1B40 1B430001" + column() + "0C";
  for (const std::string& job : {"1B430001" + repeated("1B240100" + column() + "0A 0C", 2),
                                 a4("1B7E6CC800" + repeated(line() + "1B7E0C", 2))}) {
    for (const std::string& abandoned : abandoned_jobs(make_parser, job)) {
      const Printout printout = print(abandoned + next, roll());
      assert_true(ink_area(printout.sheets.back()) == (Rect{0, 0, 1, 48}));
    }
  }
}

TEST(abandoning_feeds_no_paper_that_is_still_blank) {
  assert_true(print(abandoned_jobs(make_parser, a4("1B7E241000")).back()).sheets.empty());
}
