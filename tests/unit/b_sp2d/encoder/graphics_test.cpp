#include "printers/b_sp2d/graphics.hpp"

#include "printers/b_sp2d/commands.hpp"
#include "printers/b_sp2d/issues.hpp"
#include "printers/b_sp2d/topix.hpp"
#include "support/fixtures.hpp"
// Last, as its macros clash with C++ headers.
#include "support/check.hpp"

namespace platen::b_sp2d {
namespace {

using namespace std::literals;
using namespace test;

Bitmap from_bytes(Dots width, ByteView bytes) {
  Bitmap bitmap(width, static_cast<Dots>(bytes.size()) / ((width + 7) / 8));
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    bitmap.row(static_cast<Dots>(at) / bitmap.row_bytes())[at % bitmap.row_bytes()] = bytes[at];
  }
  return bitmap;
}

// A line down the left edge, broken from row `gap_top` for `gap_rows`.
Bitmap broken_line(Dots length, Dots gap_top = 0, Dots gap_rows = 0) {
  Bitmap dots(384, length);
  for (Dots y = 0; y < length; ++y) dots.row(y)[0] = y >= gap_top && y < gap_top + gap_rows ? 0 : 1;
  return dots;
}

TEST(the_manuals_example_compresses_to_its_92_bytes) {
  const Bitmap note = from_bytes(
      19, hex("003000 003800 003C00 003E00 003700 003380 0031C0 0030C0 0030E0 003060 0030E0 "
              "0030C0 0031C0 003380 0F3300 3FF000 7FF000 FFF000 FFE000 FFE000 7FC000 3F0000"));
  Bytes expected = bytes_of("\x1bSG;0080D,0192D,0019,0300,3,");
  append(expected, hex("005C 80804030 80804008 80804004 80804002 80804009 8080600480 8080600240 "
                       "80804001 80802020 80802080 80802080 80802020 80804001 8080600240 "
                       "8080A00F80 8080C030C3 80808040 80808080 80804010 00 8080C08020 8080C040C0 "
                       "0A00"));
  const Bytes compressed = compress_topix(note, {0, 0, 19, 22});
  assert_int_equal(compressed.size(), 92);
  assert_bytes_equal(draw_topix_graphic({80, 192, 19, 22}, compressed), expected);
}

TEST(medium_blocks_follow_each_other_with_their_data) {
  assert_bytes_equal(compress_topix(frame({384, 2}), {0, 0, 72, 1}),
                     hex("80 C0 FF FFFFFFFFFFFFFFFF 80 FF"));
  assert_bytes_equal(compress_topix(frame({384, 4}), {0, 1, 384, 2}), hex("80 84 80 80 01 01 00"));
}

TEST(a_graphic_is_cropped_to_whole_bytes_and_placed_from_the_top_of_its_issue) {
  Bitmap dots(384, 300);
  for (Dots y = 111; y < 121; ++y) dots.set(21, y);
  assert_bytes_equal(draw_rows(dots, 100, 200),
                     as_bytes("\x1bSG;0016D,0011D,0008,0010,1,\4\4\4\4\4\4\4\4\4\4\n\0"sv));
  for (Dots y = 111; y < 121; ++y) dots.set(24, y);
  Bytes expected = bytes_of("\x1bSG;0016D,0011D,0016,0300,3,");
  append(expected, hex("000E 8080C00480 000000000000000000 0A00"));
  assert_bytes_equal(draw_rows(dots, 100, 200), expected);
}

TEST(only_long_blank_stretches_start_a_new_graphic) {
  assert_int_equal(occurrences(draw_rows(broken_line(100, 10, 28), 0, 100), as_bytes("SG;")), 1);
  assert_true(contains(draw_rows(broken_line(100, 10, 29), 0, 100), as_bytes("SG;0000D,0039D,")));
}

TEST(a_graphic_holds_at_most_720_rows) {
  const Bytes commands = draw_rows(frame({384, 1500}), 0, 1500);
  assert_int_equal(occurrences(commands, as_bytes("SG;")), 3);
  assert_true(contains(commands, as_bytes("SG;0000D,0720D,0384,0300,3,")));
  assert_true(contains(commands, as_bytes("SG;0000D,1440D,0384,0300,3,")));
}

TEST(a_receipt_is_one_issue_up_to_500_mm) {
  assert_int_equal(receipt_issues(broken_line(4000)).size(), 1);
  const auto issues = receipt_issues(broken_line(4001));
  assert_int_equal(issues.size(), 2);
  assert_true((issues[0].size == LabelSize{{5000}, {5000}}));
  assert_int_equal(issues[1].top, 4000);
  assert_true((issues[1].size == LabelSize{{100}, {100}}));
}

TEST(a_seam_falls_where_the_most_white_follows) {
  Bitmap dots = broken_line(5000, 3001, 20);
  dots.row(3900)[0] = 0;
  assert_int_equal(receipt_issues(dots)[1].top, 3004);
  assert_int_equal(receipt_issues(broken_line(5000, 3899, 3))[1].top, 3900);
}

}  // namespace
}  // namespace platen::b_sp2d
