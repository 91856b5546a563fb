#include "base/text.hpp"
#include "printers/brother_pj/commands.hpp"
#include "printers/brother_pj/models.hpp"
#include "support/fixtures.hpp"
// Last, for cmocka.
#include "support/check.hpp"

using namespace platen;
using namespace platen::test;

namespace {

const Model kPj822 = brother_pj::models()[0];
const Model kPj823 = brother_pj::models()[1];
const Bitmap kDot = bitmap_of({"#"});
const OptionValues kRaster{{"CommandSet", "Raster"}};

Bytes job(const OptionValues& options, std::string_view size, const Bitmap& dots = kDot,
          const Model& model = kPj823) {
  const Settings settings(model, options);
  return encode(model, settings, {page_of(model, settings, size, dots)});
}

Layout layout_of(const Model& model, const OptionValues& options, std::string_view size,
                 std::optional<Resolution> bilevel_dpi = std::nullopt) {
  return model.driver->layout(Settings(model, options), {model.stock(size), bilevel_dpi});
}

// Whether the choice alone gives a Raster job with exactly `command` after ESC @.
bool sends(const char* option, const std::string& choice, std::string_view command) {
  return contains(job({{option, choice}}, "A4"), hex(concat("1B 40", command, "1B 7E 77")));
}

}  // namespace

TEST(a_legacy_page_skips_to_its_ink) {
  Bitmap dots(400, 700);
  dots.set(361, 601);
  assert_bytes_equal(job({}, "A4", dots),
                     hex("1B 69 61 00 1B 40 1B 2B DC 1B 43 12 1B 4A FF 1B 4A 2D 1B 24 3C 00"
                         "1B 2A 49 02 00 00 00 00 00 00 00 40 00 00 00 00 00 0C"));
}

TEST(legacy_page_lengths_are_close_and_within_22_inches) {
  for (Dots length = 240; length <= 7920; ++length) {
    const Bytes command = brother_pj::specify_page_length(length);
    assert_in_range(command[5], 1, 127);
    assert_in_range(command[2] * command[5], length, std::min(length + 12, 7920));
  }
}

TEST(raster_commands_give_brothers_example) {
  Bytes line;
  brother_pj::append_raster_data(line, 16, hex("1F F8"));
  brother_pj::append_raster_data(line, 48, hex("3C"));
  brother_pj::append_line_feeds(line, 1);
  assert_bytes_equal(line, hex("1B 7E 24 10 00 1B 7E 2A 02 00 1F F8 1B 7E 24 30 00"
                               "1B 7E 2A 01 00 3C 1B 7E 4A 01"));
}

TEST(a_raster_page_skips_blank_lines_and_wide_gaps) {
  Bitmap dots(400, 400);
  for (const Dots x : {16, 32, 160}) dots.set(x, 300);
  Bytes expected(700);
  append(expected, hex("1B 69 61 00 1B 40 1B 7E 77 2C 01 1B 7E 68 E4 0C 1B 7E 4A FF 1B 7E 4A 2D"
                       "1B 7E 24 10 00 1B 7E 2A 03 00 80 00 80 1B 7E 24 A0 00 1B 7E 2A 01 00 80"
                       "1B 7E 4A 01 1B 7E 0C"));
  assert_bytes_equal(job(kRaster, "A4", dots), expected);
}

TEST(raster_pages_declare_brothers_sizes) {
  assert_true(contains(job(kRaster, "Letter"), hex("1B 7E 77 34 01 1B 7E 68 80 0C")));
  assert_true(contains(job(kRaster, "Legal"), hex("1B 7E 77 34 01 1B 7E 68 04 10")));
  assert_true(contains(job(kRaster, "A4", kDot, kPj822), hex("1B 7E 77 C8 00 1B 7E 68 98 08")));
  assert_true(contains(job(kRaster, "Custom.8.5x2in"), hex("1B 7E 77 34 01 1B 7E 6C F4 01")));
  assert_true(contains(job(kRaster, "Custom.8.5x1in", kDot, kPj822), hex("1B 7E 6C C8 00")));
}

TEST(each_option_sends_its_raster_command) {
  assert_true(sends("TwoPly", "Off", "1B 7E 70 00 00"));
  assert_true(sends("TwoPly", "On", "1B 7E 70 01 00"));
  assert_true(sends("TearLine", "Off", "1B 7E 2D 00"));
  assert_true(sends("TearLine", "On", "1B 7E 2D 01"));
  assert_true(sends("MediaType", "CutSheet", "1B 7E 66 01"));
  assert_true(sends("MediaType", "Roll", "1B 7E 66 01"));
  assert_true(sends("MediaType", "PerforatedRoll", "1B 7E 66 02"));
  assert_true(sends("MediaType", "PerforatedRollRetract", "1B 7E 66 03"));
  int level = 0;
  for (const std::string& byte : split("08 20 38 50 68 80 98 B0 C8 E0 F8", ' ')) {
    assert_true(sends("Density", concat(level++), concat("1B 7E 64", byte, "00")));
  }
}

TEST(choices_that_cannot_work_together_are_refused) {
  assert_error(Settings(kPj823, {{"CommandSet", "ESCP"}, {"Density", "7"}}), "Density");
  assert_error(Settings(kPj823, {{"TearLine", "On"}, {"MediaType", "CutSheet"}}), "TearLine");
}

TEST(auto_picks_raster_for_head_resolution_and_long_pages) {
  assert_int_equal(layout_of(kPj823, {}, "A4").dpi.x, 360);
  assert_int_equal(layout_of(kPj823, {}, "A4", Resolution{600, 600}).dpi.x, 360);
  assert_int_equal(layout_of(kPj823, {}, "A4", Resolution{300, 300}).dpi.x, 300);
  assert_int_equal(layout_of(kPj822, {}, "A4", Resolution{203, 200}).dpi.y, 200);
  assert_int_equal(layout_of(kPj823, {}, "Custom.210x567mm").dpi.x, 360);
  assert_int_equal(layout_of(kPj823, {}, "Custom.210x568mm").dpi.x, 300);
  assert_error(job({{"CommandSet", "ESCP"}}, "Custom.210x568mm"), "22 inches");
}

TEST(the_paper_kind_settles_the_form) {
  assert_true(layout_of(kPj823, {}, "A4").stock.form == Form::sheet);
  assert_true(layout_of(kPj823, {{"MediaType", "Roll"}}, "A4").stock.form == Form::roll);
  assert_true(layout_of(kPj823, {{"MediaType", "CutSheet"}}, "Custom.210x99mm").stock.form ==
              Form::sheet);
}

TEST(both_languages_offer_the_same_area) {
  for (const Model& model : brother_pj::models()) {
    if (model.find_option("CommandSet") == nullptr) continue;  // it has one language
    for (const Stock& stock : model.stocks) {
      const Rect legacy = layout_of(model, {}, stock.keyword).printable;
      const Rect raster = layout_of(model, kRaster, stock.keyword).printable;
      const double across = 360.0 / model.head_dpi.x;
      assert_float_equal(legacy.left, raster.left * across, 1);
      assert_float_equal(legacy.right(), raster.right() * across, 1);
      assert_float_equal(legacy.bottom(), raster.bottom() * 360.0 / model.head_dpi.y, 1);
    }
  }
}

TEST(a_page_past_the_longest_is_refused) {
  const Settings settings(kPj823, kRaster);
  Page page = page_of(kPj823, settings, "210mmRoll", kDot);
  page.dots.set_height(65536);
  assert_error(encode(kPj823, settings, {page}), "65535 lines");
}
