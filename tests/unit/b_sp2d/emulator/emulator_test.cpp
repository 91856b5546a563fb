#include "base/text.hpp"
#include "printers/b_sp2d/emulator/topix.hpp"
#include "printers/b_sp2d/parser/print_mode.hpp"
#include "streams.hpp"
#include "support/check.hpp"

namespace platen::test {
namespace {

const char* const kIssue = "XS;I,0001,0002C3000";
const char* const kBar = "SG;0000D,0000D,0008,0001,1,\xFF";

// The quaver of 5.11.1.
const char* const kQuaverRows =
    "003000 003800 003C00 003E00 003700 003380 0031C0 0030C0 0030E0 003060 0030E0 0030C0 0031C0 "
    "003380 0F3300 3FF000 7FF000 FFF000 FFE000 FFE000 7FC000 3F0000";
const char* const kQuaverTopix =
    "005C 80804030 80804008 80804004 80804002 80804009 8080600480 8080600240 80804001 80802020 "
    "80802080 80802080 80802020 80804001 8080600240 8080A00F80 8080C030C3 80808040 80808080 "
    "80804010 00 8080C08020 8080C040C0";

Printout print_page(const std::vector<std::string>& bodies, std::optional<Stock> loaded = {}) {
  return print(commands({"M;A", "D0430,0480,0370", "C"}) + commands(bodies), std::move(loaded));
}

Rect ink_of(const Sheet& sheet) { return std::get<Bitmap>(sheet.ink).ink_bounds(); }
Size size_of(const Sheet& sheet) { return std::get<Bitmap>(sheet.ink).size(); }
Stock labels(Millimetres width, Millimetres length) { return {"", "", Form::label, width, length}; }

TEST(the_manuals_graphic_decodes_in_every_encoding) {
  std::string nibbles;
  for (const Byte byte : hex(kQuaverRows)) {
    nibbles += {static_cast<char>('0' + (byte >> 4)), static_cast<char>('0' + (byte & 15))};
  }
  for (const std::string& data :
       {"0300,3," + raw(kQuaverTopix), "0022,1," + raw(kQuaverRows), "0022,0," + nibbles}) {
    const Bitmap dots =
        printed_dots(print_page({"SG;0100,0240,0019," + data, kIssue}).sheets.at(0));
    assert_true((dots.ink_bounds() == Rect{80, 192, 19, 22}));
    assert_bytes_equal(dots.cropped({80, 192, 24, 22}).bytes(), hex(kQuaverRows));
  }
}

TEST(a_row_captured_from_toshibas_driver_decodes) {
  const Bytes row =
      hex("C0 03 3F 01C71C71C71C FF 71C71C71C71C71C7 C0 FF 1C71C71C71C71C71 F0 C71C71C7");
  Bytes expected(50);
  expected.push_back(1);
  for (int repeat = 0; repeat < 8; ++repeat) append(expected, hex("C7 1C 71"));
  append(expected, hex("C7 00"));
  assert_bytes_equal(b_sp2d::emulated::decode_topix(row, 77, 720).bytes(), expected);
}

TEST(graphics_scale_snap_and_blend) {
  const auto ink = [](std::vector<std::string> bodies) {
    bodies.emplace_back(kIssue);
    return printed_dots(print_page(bodies).sheets.at(0)).ink_bounds();
  };
  assert_true((ink({"SG;0100,0240,0019,0150,3," + raw(kQuaverTopix)}) == Rect{80, 192, 38, 44}));
  assert_true((ink({"SG;0013D,00005D,0008,0001,1,\xFF"}) == Rect{16, 5, 8, 1}));
  assert_int_equal(ink({kBar, "SG;0000,0000,0008,0001,1,\x01"}).width, 1);
  assert_int_equal(ink({kBar, "SG;0000,0000,0008,0001,5,\x01"}).width, 8);
  assert_int_equal(ink({kBar, "XR;0005,0010,0000,0000,A"}).left, 4);
  assert_true((ink({kBar, "XR;0000,0000,0020,0002,B"}) == Rect{8, 0, 8, 1}));
}

TEST(each_label_is_a_sheet_and_the_buffer_outlives_an_issue) {
  const Printout out = print_page({kBar, "XS;I,0002,0002C3011", kIssue, "C", kIssue, "T20C30"},
                                  labels(55_mm, 40_mm));
  assert_int_equal(out.sheets.size(), 5);
  assert_true((size_of(out.sheets[2]) == Size{440, 320}));
  assert_true((out.sheets[2].printable == Rect{28, 24, 384, 296}));
  assert_true((ink_of(out.sheets[2]) == Rect{28, 24, 8, 1}));
  assert_true(ink_of(out.sheets[3]).empty() && ink_of(out.sheets[4]).empty());
}

TEST(issues_without_a_sensor_join_at_their_pitch) {
  const Printout out = print_page({kBar, "XS;I,0002,0000C3010", "T00C30"});
  assert_int_equal(out.sheets.size(), 1);
  assert_true((size_of(out.sheets[0]) == Size{384, 3 * 344}));
  assert_true((out.sheets[0].printable == Rect{0, 0, 384, 344 + 296}));
  assert_true((ink_of(out.sheets[0]) == Rect{0, 0, 8, 345}));
}

TEST(fine_adjustments_move_the_print_and_are_reported) {
  const Printout out = print_page({"AX;+010,+000,+00", "AY;-02,1", "WS", kBar, kIssue});
  assert_int_equal(ink_of(out.sheets.at(0)).top, 16);
  assert_text_equal(join(out.events, "; "), "mode TPCL-LE; position 1 mm; density -2");
}

TEST(saved_commands_run_when_called) {
  const Printout out = print_page({"XO;01,0", kBar, kIssue, "XP", "XQ;01,0,L", "XQ;01,0,L"});
  assert_int_equal(out.sheets.size(), 2);
  assert_int_equal(ink_of(out.sheets[1]).width, 8);
}

TEST(pages_need_tpcl_mode) {
  assert_error(print(commands({"C"})), "ESC C: not a command of LABEL mode");
  assert_error(print(commands({kBar})), "graphic format of LABEL mode");
  assert_error(print("{WS|}"), "braces");
  assert_error(print_page({"M;2", kIssue}), "not a command of RECEIPT1 mode");
  assert_text_equal(print(commands({"M;1"}) + "Total\n").events.back(), "text not drawn");
  const auto mode = b_sp2d::syntax::PrintMode::selected_by(";\xC2,1");
  assert_true(mode && mode->name() == "TPCL-LE1" && mode->resumes_after_error() &&
              mode->volunteers_ircomm_status());
}

TEST(what_the_manual_forbids_is_refused) {
  const std::string topix = "SG;0000,0000,0008,0300,3,";
  const std::vector<std::pair<std::vector<std::string>, const char*>> cases = {
      {{"M;C"}, "no such print mode"},
      {{"QQ"}, "Not a command"},
      {{"D5080,0480,0370"}, "pitch is 5080"},
      {{"D0430,0400,0370"}, "print width is 400"},
      {{"D0430,0480,0060"}, "print length is 60"},
      {{"D0430,0480,0440"}, "exceeds the pitch"},
      {{"D430,0480,0370"}, "needs 4 digits"},
      {{"D0430,0480,0380", kBar}, "must be cleared"},
      {{"WR", "C", kIssue}, "size must be set"},
      {{"D2000,0480,1900", "C", kIssue}, "167 mm"},
      {{"SG;0384D,0000,0008,0001,1,x"}, "outside the effective print area"},
      {{"SG;0000,0296D,0008,0001,1,x"}, "outside the effective print area"},
      {{"SG;0000,0000,0392,0001,1," + std::string(49, 'x')}, "width is 392"},
      {{"SG;0000,0000,0008,0721,1," + std::string(721, 'x')}, "height is 721"},
      {{"SG;0000,0000,0008,0001,1,xx"}, "Not a command"},
      {{"SG;0000,0000,0004,0001,1,x"}, "past the width"},
      {{"SG;0000,0000,0008,0001,0,0A"}, "30H to 3FH"},
      {{"SG;0000,0000,0008,0203,3," + raw("0001 00")}, "0150 or 0300"},
      {{topix + raw("0000")}, "at least 1"},
      {{topix + raw("0002 8080")}, "inside a row"},
      {{topix + raw("0004 80804001")}, "beyond the graphic's width"},
      {{topix + raw("02D1") + std::string(721, '\0')}, "more than 720 rows"},
      {{kBar, "SG;0000,0000,0008,0300,7," + raw("0004 80808001")}, "OR or XOR"},
      {{"XS;I,0000,0002C3000"}, "labels is 0"},
      {{"XS;I,0001,0005C3000"}, "sensor is 5"},
      {{"XS;I,0001,0002C30000"}, "too long"},
      {{"AX;+151,+000,+00"}, "feed value is 151"},
      {{"AX;+040,+000,+00", kBar, kIssue}, "off the label"},
      {{"AY;+11,1"}, "density is 11"},
      {{"XQ;02,0,L"}, "nothing is saved"},
      {{"XO;02,0"}, "never terminated"},
      {{kBar}, "never issued"},
  };
  for (const auto& refusal : cases) assert_error(print_page(refusal.first), refusal.second);
}

TEST(the_page_must_suit_the_loaded_paper) {
  const Stock roll{"", "", Form::roll, 58_mm, 100_mm};
  assert_error(print_page({kIssue}, roll), "paper jam");
  assert_error(print_page({kIssue}, labels(55_mm, 60_mm)), "does not fit");
  assert_error(print_page({"SG;0200D,0000,0008,0001,1,x", kIssue}, labels(25_mm, 40_mm)), "beside");
}

}  // namespace
}  // namespace platen::test
