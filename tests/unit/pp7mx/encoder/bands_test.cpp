#include "printers/pp7mx/bands.hpp"

#include "support/fixtures.hpp"
// Last, as it asks.
#include "support/check.hpp"

namespace platen::test {
namespace {

using pp7mx::encode_bands;
constexpr auto kBitImage = pp7mx::ImageCommand::bit_image;
constexpr auto kRaster = pp7mx::ImageCommand::raster;

// The band whose ESC * 33 data is `digits`.
Bitmap band_of(std::string_view digits) {
  const Bytes columns = hex(digits);
  Bitmap band(static_cast<Dots>(columns.size()) / 3, 24);
  for (Dots x = 0; x < band.width(); ++x) {
    for (Dots y = 0; y < 24; ++y) band.set(x, y, (columns[x * 3 + y / 8] & (0x80 >> y % 8)) != 0);
  }
  return band;
}

Bitmap dots_in_rows(Dots height, std::initializer_list<Dots> rows) {
  Bitmap dots(8, height);
  for (const Dots y : rows) dots.set(0, y);
  return dots;
}

TEST(a_band_goes_column_by_column) {
  assert_bytes_equal(encode_bands(band_of("800001 FF0F00"), kBitImage),
                     hex("1B2A21 0200 800001 FF0F00 1B4A18"));
}

TEST(blank_columns_are_skipped_where_that_is_shorter) {
  const Bitmap band =
      band_of("800000 000000 000000 000000 400000 000000 000000 000000 000000 200000");
  Bitmap dots(576, 24);
  dots.draw(band, 300, 0);
  assert_bytes_equal(encode_bands(dots, kBitImage),
                     hex("1B24 2C01 1B2A21 0500 800000 000000 000000 000000 400000"
                         "1B24 3501 1B2A21 0100 200000 1B4A18"));
}

TEST(blank_rows_are_fed) {
  assert_bytes_equal(encode_bands(dots_in_rows(400, {5, 305}), kBitImage),
                     hex("1B4A05 1B2A21 0100 800000 1B4AFF 1B4A2D 1B2A21 0100 800000 1B4A5F"));
  assert_bytes_equal(encode_bands(Bitmap(576, 255), kBitImage), hex("1B4AFF"));
}

TEST(the_last_bands_move_up_to_end_with_the_page) {
  assert_bytes_equal(encode_bands(dots_in_rows(50, {10, 49}), kBitImage),
                     hex("1B4A02 1B2A21 0100 008000 1B4A18 1B2A21 0100 000001 1B4A18"));
}

TEST(a_page_without_room_ends_in_a_whole_band) {
  assert_int_equal(pp7mx::rows_in_whole_bands(dots_in_rows(26, {0, 24, 25})), 24);
  assert_bytes_equal(encode_bands(dots_in_rows(26, {0, 24, 25}), kBitImage),
                     hex("1B2A21 0100 800000 1B4A18 1B2A21 0100 C00000 1B4A18"));
}

TEST(a_strip_of_64_bytes_matches_the_manual) {
  Bitmap dots(576, 30);
  dots.set(511, 2);
  Bytes expected = hex("1B4A02 1D7630 00 4000 1800");
  Bytes rows(64 * 24);
  rows[63] = 1;
  append(expected, rows);
  append(expected, hex("1B4A04"));
  assert_bytes_equal(encode_bands(dots, kRaster), expected);
}

TEST(a_real_time_command_across_columns_splits_the_image) {
  assert_bytes_equal(encode_bands(band_of("800010 040110 140100"), kBitImage),
                     hex("1B2A21 0100 800010 1B2A21 0100 040110 1B2A21 0100 140100 1B4A18"));
}

TEST(a_real_time_command_inside_a_column_gains_one_dot) {
  assert_bytes_equal(encode_bands(band_of("100401 801014 100501 101010"), kBitImage),
                     hex("1B2A21 0400 180401 801814 180501 101010 1B4A18"));
}

void assert_harmless(const Bitmap& dots) {
  for (const auto command : {kBitImage, kRaster}) {
    const Bytes stream = encode_bands(dots, command);
    for (const char* pair : {"1004", "1014", "1005"}) assert_false(contains(stream, hex(pair)));
  }
}

TEST(no_mix_of_dangerous_bytes_spells_a_real_time_command) {
  const Bytes alphabet = hex("00 10 04 14");
  for (int mix = 0; mix < 1 << 12; ++mix) {
    Bytes data;
    for (int shift = 0; shift < 12; shift += 2) data.push_back(alphabet[(mix >> shift) & 3]);
    Bitmap dots = band_of(to_hex(data));
    assert_harmless(dots);
    dots = Bitmap(24, 24);
    for (int i = 0; i < 6; ++i) dots.row(i / 3)[i % 3] = data[i];
    assert_harmless(dots);
  }
}

TEST(no_position_width_or_feed_spells_a_real_time_command) {
  for (const Dots left : {0, 4, 16, 20, 272, 528}) {
    for (const Dots width : {4, 16, 20, 128, 272, 528}) {
      for (const char* column : {"040010", "140010"}) {
        Bitmap dots(576, 16 + 24 + 255 + 16);
        const Bitmap stamp = band_of(column);
        for (Dots x = left; x < left + width; ++x) dots.draw(stamp, x, 16);
        assert_harmless(dots);
        for (Dots x = left; x < std::min(576, left + width); ++x) dots.set(x, 16);
        assert_harmless(dots);
      }
    }
  }
}

}  // namespace
}  // namespace platen::test
