#include "image/columns.hpp"
#include "support/fixtures.hpp"

#include "support/check.hpp"

namespace platen::test {

TEST(draw_moves_every_dot_and_clips_at_the_edges) {
  const Bitmap source = random_bitmap({37, 9}, 1);
  for (Dots left = -40; left <= 30; ++left) {
    Bitmap expected(27, 8);
    for (Dots y = 0; y < 7; ++y) {
      for (Dots x = std::max(0, left); x < std::min(27, left + 37); ++x) {
        expected.set(x, y, source.get(x - left, y + 2));
      }
    }
    Bitmap drawn(27, 8);
    drawn.draw(source, left, -2);
    assert_true(drawn == expected);
  }
}

TEST(ink_bounds_are_exact_to_the_dot) {
  Bitmap bitmap(200, 20);
  assert_true(bitmap.ink_bounds().empty());
  bitmap.set(75, 3);
  bitmap.set(130, 11);
  assert_true((bitmap.ink_bounds() == Rect{75, 3, 56, 9}));
  assert_true((bitmap.ink_bounds(4, 100) == Rect{130, 11, 1, 1}));
}

TEST(mirror_reverses_bytes_and_bits) {
  Bytes mirror(3);
  mirror_bits(hex("80 03 C4"), mirror);
  assert_bytes_equal(mirror, hex("23 C0 01"));
}

TEST(columns_run_top_byte_first_with_the_top_bit_uppermost) {
  const Bitmap source = random_bitmap({45, 30}, 2);
  const Bytes columns = to_columns(source, {3, 10, 41, 24});
  assert_int_equal(columns.size(), 41 * 3);
  for (Dots x = 0; x < 41; ++x) {
    for (Dots y = 0; y < 24; ++y) {
      const bool black = (columns[x * 3 + y / 8] & (0x80 >> (y % 8))) != 0;
      assert_int_equal(black, y + 10 < 30 && source.get(x + 3, y + 10));
    }
  }
}

TEST(png_keeps_every_pixel) {
  Picture picture = Picture::white({5, 4});
  picture.pixel(3, 2)[1] = 17;
  assert_true(decode_png(encode_png(picture, {{600, 600}})) == picture);
  assert_bytes_equal(decode_png(encode_png(bitmap_of({"#."}), {{203, 203}})).rgb,
                     hex("000000 FFFFFF"));
  assert_error(decode_png(bytes_of("not a picture")), "Not a valid PNG");
}

}  // namespace platen::test
