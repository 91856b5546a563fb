#include "printers/colorworks/graphic.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "support/fixtures.hpp"
// This one last.
#include "support/check.hpp"

using namespace platen;
using namespace platen::colorworks;
using namespace platen::test;

namespace {

Bitmap rows_of(int row_bytes, const Bytes& bytes) {
  Bitmap dots(row_bytes * 8, static_cast<Dots>(bytes.size()) / row_bytes);
  for (Dots y = 0; y < dots.height(); ++y) {
    std::copy_n(bytes.begin() + y * row_bytes, row_bytes, dots.row(y).begin());
  }
  return dots;
}

std::string hex_row(const std::string& digits) {
  return hex_text(rows_of(static_cast<int>(digits.size()) / 2, hex(digits)));
}

}  // namespace

TEST(z64_frames_match_those_of_a_real_label) {
  assert_text_equal(z64_text_of_stream(hex("789C63601805A3603882FFD801CDE4C80300793C5BA5")),
                    ":Z64:eJxjYBgFo2A4gv/YAc3kyAMAeTxbpQ==:53E8");
  assert_text_equal(
      z64_text_of_stream(hex("789C6360A033901BC5A37814D314DB8CE2513C8A698AA9040064E94C4B")),
      ":Z64:eJxjYKAzkBvFo3gU0xTbjOJRPIppiqkEAGTpTEs=:83C7");
}

TEST(hex_follows_the_examples_of_the_manual) {
  assert_text_equal(hex_text(bitmap_of({"####...."})), "F0");
  assert_text_equal(hex_row("9991"), "I91");
  assert_text_equal(hex_row("AB0000"), "AB,");
}

TEST(hex_gives_each_repeat_letter_its_own_digit) {
  assert_text_equal(hex_row(std::string(19, 'F') + "1"), "YF1");
  assert_text_equal(hex_row(std::string(20, 'F')), "gF");
  assert_text_equal(hex_row(std::string(55, '0') + "1"), "h0U01");
  assert_text_equal(hex_row(std::string(822, 'F')), "zFzFgFFF");
}

TEST(hex_never_puts_a_comma_right_after_a_full_row) {
  assert_text_equal(hex_text(rows_of(2, hex("1234 0000 0000 1234 1234"))), "123400,,12341234");
  assert_text_equal(hex_text(rows_of(1, hex("12 00 00 34"))), "12000034");
}

TEST(fields_leave_out_white_paper) {
  Bitmap dots(2400, 3600);
  assert_text_equal(graphic_fields(dots, Coding::z64), "^FO0,0^GFA,1,1,1,00^FS");
  dots.draw(bitmap_of({"########.#", "#........."}), 16, 5);
  dots.set(2399, 3599);
  assert_text_equal(graphic_fields(dots, Coding::hex),
                    "^FO16,5^GFA,4,4,2,FF4080,^FS^FO2392,3599^GFA,1,1,1,01^FS");
}

TEST(no_field_is_larger_than_the_limit) {
  int total = 0;
  for (const std::string& command : split(graphic_fields(frame({2400, 1000}), Coding::z64), '^')) {
    if (!command.starts_with("GFA")) continue;
    const int size = parse_int(split(command, ',')[2]).value_or(0);
    assert_in_range(size, 1, 99'999);
    total += size;
  }
  assert_int_equal(total, 300 * 1000);
}
