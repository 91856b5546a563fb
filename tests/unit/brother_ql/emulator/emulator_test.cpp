#include "printers/brother_ql/emulator/emulator.hpp"

#include "brother_ql/emulator/streams.hpp"
#include "printers/brother_ql/emulator/packbits.hpp"
#include "printers/brother_ql/parser/parser.hpp"

#include "support/check.hpp"

using namespace platen;
using namespace platen::test;
using brother_ql::make_parser;

namespace {

Stock tape() { return {"", "", Form::roll, 62_mm, 100_mm}; }
Stock label() { return {"", "", Form::label, 62_mm, 29_mm}; }

Printout print(const std::string& digits, std::optional<Stock> loaded = {},
               const char* product = "QL-1100") {
  Model model;
  model.product = product;
  Printout printout;
  emulate(*make_parser(), *brother_ql::make_emulator({model, std::move(loaded)}, printout),
          hex(digits));
  return printout;
}

std::string escp(const std::string& commands) { return "1B696100 1B40" + commands; }
std::string raster(const std::string& commands) { return "1B40 1B696101 4D02" + commands; }

// One column with its top and bottom dots.
std::string column() { return "1B2A480100 800000000001"; }

constexpr const char* kLabelHeader = "1B697A 8E0B3E1D 0F010000 0000";

// A 62 x 29 mm label whose first line has the first printable pin, bit 56.
std::string label_page() {
  return kLabelHeader + ("670008 FA00 0080 8100 E700" + repeated("5A", 270));
}

}  // namespace

TEST(unpacks_brothers_example_and_runs_of_129) {
  using brother_ql::reading::unpack_bits;
  assert_bytes_equal(unpack_bits(hex("ED00 FF22 0523BABFA2222B")),
                     hex(repeated("00", 20) + "2222 23BABFA2222B"));
  assert_bytes_equal(unpack_bits(hex("8055")), Bytes(129, 0x55));
  assert_error(unpack_bits(hex("0201")), "inside a run");
}

TEST(raster_lines_begin_at_the_right_edge) {
  const Sheet sheet = print(raster(label_page() + "1A")).sheets.at(0);
  assert_true(paper_size(sheet) == (Size{732, 341}));
  assert_true(sheet.printable == (Rect{18, 35, 696, 271}));
  assert_true(ink_area(sheet) == (Rect{695, 0, 1, 1}));
}

TEST(draws_a_line_from_brothers_driver_on_a_narrow_head) {
  // A QL-820NWB on 29 mm tape. The dot is bit 309, and the printable pins are 6 to 311.
  const Sheet sheet = print(
                          "0000 1B40 1B696101 1B697A 860A1D00E20300000000 1B69642300 4D02"
                          "670006DB000004CE00" +
                              repeated("5A", 993) + "1A",
                          {}, "QL-820NWB")
                          .sheets.at(0);
  assert_true(paper_size(sheet) == (Size{342, 994 + 70}));
  assert_true(ink_area(sheet) == (Rect{2, 0, 1, 1}));
}

TEST(raster_cuts_follow_the_interval_and_the_end_of_the_job) {
  const std::string five = repeated(label_page() + "0C", 4) + label_page() + "1A";
  assert_int_equal(print(raster("1B694D40 1B694101 1B694B08" + five)).cuts(), 5);
  assert_int_equal(print(raster("1B694D40 1B694102 1B694B08" + five)).cuts(), 3);
  assert_int_equal(print(raster("1B694D00 1B694B08" + five)).cuts(), 1);
  assert_int_equal(print(raster("1B694D00 1B694B00" + five)).cuts(), 0);
}

TEST(refuses_bad_raster_pages) {
  const std::string header = kLabelHeader;
  const std::string short_tape = "1B697A 860A3E00 01000000 0000 5A 1A";
  assert_error(print(raster(label_page() + "1A"), tape()), "wrong roll");
  assert_error(print(raster("1B697A 8E0B6698 0F010000 0000")), "no roll");
  assert_error(print(raster("1B697A 8E0B3E1D FFFFFFFF 0000")), "too long");
  assert_error(print(raster("5A")), "must begin with ESC i z");
  assert_error(print(raster(header + header)), "never printed");
  assert_error(print(raster(header + "5A 1A")), "271 lines but 1");
  assert_error(print(raster(label_page() + "5A")), "only 271");
  assert_error(print(raster("1B697A 8E0B3E1D 01000000 0000 5A 1A")), "must be 271");
  assert_error(print(raster(header + "670002 8100")), "must be 162, not 128");
  assert_error(print(raster(header + "670006 0080 8100 E000")), "outside the printable area");
  assert_error(print(raster("4D00" + header + "5A")), "compression");
  assert_error(print(raster(header + "5A 4D00")), "before the lines");
  assert_error(print(raster("1B69642300" + label_page() + "1A")), "feed margin on die-cut");
  assert_error(print(raster("1B69640000" + short_tape)), "35 to 1500");
  assert_error(print(raster(short_tape)), "301 to");
  assert_error(print(raster("1B694B48")), "bits 40");
  assert_error(print(raster("1B694100")), "1 to 255");
  assert_error(print(raster(label_page())), "never printed");
  assert_error(print(raster(label_page() + "0C")), "not Control-Z");
}

TEST(places_a_bit_image_dot_for_dot) {
  const Sheet sheet =
      print(escp("1B284302001002 1B249600 1B28560200FC00" + column() + "0C"), tape()).sheets.at(0);
  assert_true(paper_size(sheet) == (Size{732, 600}));  // 2, step 2
  assert_true(ink_area(sheet) == (Rect{150, 252, 1, 48}));
  assert_false(printed_dots(sheet).get(150, 253));
  assert_true(sheet.cut == Cut::full);
}

TEST(enlarges_dots_as_each_mode_says) {
  const auto dot = [](const std::string& image) {
    return ink_area(print(escp(image + "0C"), label()).sheets.at(0));
  };
  assert_true(dot("1B4B0100 40") == (Rect{0, 6, 6, 6}));
  assert_true(dot("1B4C0100 80") == (Rect{0, 0, 3, 6}));
  assert_true(dot("1B5A0200 0001") == (Rect{2, 42, 2, 6}));
  assert_true(dot("1B2A260100 008000") == (Rect{0, 16, 4, 2}));
  assert_true(dot("1B2A470100 000000000001") == (Rect{0, 47, 2, 1}));
}

TEST(lines_are_fed_and_aligned) {
  const auto ink = [](const std::string& commands) {
    return ink_area(print(escp(commands + "0C"), label()).sheets.at(0));
  };
  assert_int_equal(ink("1B3301" + column() + "0D0A" + column()).height, 96);
  assert_true(ink(column() + "1B4A05" + column()) == (Rect{0, 0, 2, 53}));
  assert_int_equal(ink("1B6102" + column()).left, 695);
  assert_int_equal(ink("1B6C02 09" + column()).left, 300);
  assert_int_equal(ink("1B420200 0B" + column()).top, 96);
  assert_true(ink("1B694C01 1B240A00" + column()) == (Rect{648, 10, 48, 1}));
}

TEST(guesses_the_roll_and_reports_text) {
  const Printout printout = print(escp("1B694300 1B249001" + column() + "41 0C"));
  assert_true(printout.sheets.at(0).printable.size() == (Size{413, 48}));
  assert_int_equal(printout.cuts(), 0);
  assert_text_equal(join(printout.events, "; "),
                    "text not drawn; roll not stated: drawn on 38 mm tape");
}

TEST(refuses_bad_escp_pages) {
  assert_int_equal(print(escp(repeated(repeated(column(), 63) + "0C", 2))).sheets.size(), 2);
  assert_error(print(escp(repeated(column(), 64))), "at most 63");
  assert_error(print(escp("1B2A050000")), "mode 5");
  assert_error(print(escp("1B24B702" + column() + column()), label()), "right margin");
  assert_error(print(escp("1B4AE0" + column()), label()), "bottom margin");
  assert_error(print(escp("1B24B802"), label()), "0 to 695");
  assert_error(print(escp("1B284302001002"), label()), "only tape");
  assert_error(print(escp("1B28430200E02E")), "1 to 11999");
  assert_error(print(escp("1B28560300 0000")), "parameter count");
  assert_error(print(escp("1B28760200FFFF")), "above the top margin");
  assert_error(print(escp(column() + "1B284302001002")), "would erase");
  assert_error(print(escp("1B6101 1B240100")), "left alignment");
  assert_error(print(escp("1B694302")), "ESC i C: the value 2");
  assert_error(print(escp("1B7E")), "Unknown command 1B 7E");
  assert_error(print(escp(column())), "never printed");
}

TEST(refuses_wrong_modes) {
  assert_error(print(column()), "select the command mode");
  assert_error(print(escp(""), {}, "QL-820NWB"), "only Raster");
  assert_error(print("1B696103"), "Template");
  assert_error(print("1B696102"), "mode 2");
  assert_error(print(escp(column() + "1B696101")), "inside a page");
}

TEST(refuses_what_a_model_lacks) {
  assert_error(print("1B696101", {}, "QL-700"), "only Raster");
  assert_error(print(raster(""), {}, "QL-800"), "no compression");
  assert_error(print(raster("1B692100"), {}, "QL-1050"), "lacks the command");
  assert_error(print(raster("1B697A 860A68002D0100000000"), {}, "QL-1115NWB"), "takes no roll");
  assert_error(print(raster("1B697A 8E0B1D2AA90100000000"), {}, "QL-1060N"), "takes no roll");
}

TEST(the_job_after_an_abandoned_one_prints_clean) {
  const std::string next = "1B696100 1B240500" + column() + "0C";
  for (const std::string& job : {escp("1B4A09" + column() + "0C" + column() + "0C"),
                                 raster(label_page() + "0C" + label_page() + "1A")}) {
    for (const std::string& abandoned : abandoned_jobs(make_parser, job)) {
      const Printout printout = print(abandoned + next, label());
      assert_true(ink_area(printout.sheets.back()) == (Rect{5, 0, 1, 48}));
    }
  }
}
