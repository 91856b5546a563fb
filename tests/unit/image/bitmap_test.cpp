#include "image/columns.hpp"
#include "support/fixtures.hpp"

#include "support/check.hpp"

namespace platen::test {

TEST(draw_moves_every_dot_and_clips_at_the_edges) {
  for (const auto& [from, to] : {std::pair(37, 27), {200, 171}, {72, 150}, {1, 8}}) {
    const Bitmap source = random_bitmap({from, 4}, 1);
    const Bitmap ground = random_bitmap({to, 3}, 2);
    for (Dots left = -from - 10; left <= to + 10; ++left) {
      Bitmap expected = ground;
      for (Dots y = 0; y < 2; ++y) {
        for (Dots x = std::max(0, left); x < std::min(to, left + from); ++x) {
          if (source.get(x - left, y + 2)) expected.set(x, y);
        }
      }
      Bitmap drawn = ground;
      drawn.draw(source, left, -2);
      assert_true(drawn == expected);
    }
  }
}

TEST(ink_is_found_in_any_byte_of_a_row_of_any_length) {
  for (int size = 1; size <= 26; ++size) {
    assert_true(is_blank(Bytes(size)) && inked_bytes(Bytes(size)).empty());
    for (int first = 0; first < size; ++first) {
      for (int last = first; last < size; ++last) {
        Bytes row(size);
        row[first] = 0x01;
        row[last] = 0x80;
        assert_false(is_blank(row));
        assert_int_equal(inked_bytes(row).begin, first);
        assert_int_equal(inked_bytes(row).end, last + 1);
      }
    }
  }
}

TEST(the_next_inked_row_is_found_past_any_blank) {
  for (Dots y = 0; y < 90; ++y) {
    Bitmap bitmap(75, 90);
    bitmap.set(y % 75, y);
    assert_int_equal(next_inked_row(bitmap, y / 2), y);
    assert_int_equal(next_inked_row(bitmap, y + 1), 90);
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
  mirror.resize(11);
  mirror_bits(hex("80 03 C4 00 FF 0F 12 34 56 78 9A"), mirror);
  assert_bytes_equal(mirror, hex("59 1E 6A 2C 48 F0 FF 00 23 C0 01"));
}

TEST(columns_run_top_byte_first_with_the_top_bit_uppermost) {
  const Bitmap source = random_bitmap({205, 30}, 2);
  for (const Rect band : {Rect{3, 10, 41, 24}, {8, 2, 131, 24}, {16, 6, 189, 24}, {0, 7, 64, 24}}) {
    const Bytes columns = to_columns(source, band);
    assert_int_equal(columns.size(), band.width * 3);
    for (Dots x = 0; x < band.width; ++x) {
      for (Dots y = 0; y < 24; ++y) {
        const bool black = (columns[x * 3 + y / 8] & (0x80 >> (y % 8))) != 0;
        assert_int_equal(black, y + band.top < 30 && source.get(x + band.left, y + band.top));
      }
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
