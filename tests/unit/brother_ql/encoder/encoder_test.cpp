#include "printers/brother_ql/models.hpp"
#include "printers/brother_ql/raster_page.hpp"
#include "printers/registry.hpp"
#include "support/fixtures.hpp"
// Last, for cmocka.
#include "support/check.hpp"

using namespace platen;
using namespace platen::test;

namespace {

const Model kModel = brother_ql::models().front();
const Bitmap kDot = bitmap_of({"#"});

Bytes job(const OptionValues& options, std::string_view size, const Bitmap& dots, int copies = 1,
          const Model& model = kModel) {
  const Settings settings(model, options);
  return encode(model, settings, {page_of(model, settings, size, dots)}, copies);
}

Bytes raster_job(OptionValues options, std::string_view size, int copies = 1) {
  options.emplace_back("CommandSet", "Raster");
  return job(options, size, kDot, copies);
}

Bytes packed(ByteView line) {
  Bytes coded;
  brother_ql::append_packbits(coded, line);
  return coded;
}

// A line down the left edge that takes `bands` bands.
Bitmap upright(int bands) { return frame({1, bands * 48}); }

bool is_raster(ByteView stream) { return contains(stream, hex("1B 69 61 01")); }

}  // namespace

TEST(an_escp_label_is_cropped_to_its_ink) {
  Bitmap dots(200, 260);
  dots.set(150, 100);
  dots.set(151, 147);
  assert_bytes_equal(job({}, "62x29mm", dots),
                     hex("1B 69 61 00 1B 40 1B 69 4C 00 1B 61 00 1B 28 56 02 00 64 00 1B 24 96 00"
                         "1B 2A 48 02 00 80 00 00 00 00 00 00 00 00 00 00 01 1B 69 43 01 0C"));
}

TEST(tape_takes_the_length_and_position_commands_of_the_manual) {
  const Settings settings(kModel);
  Page page = page_of(kModel, settings, "62mmRoll", {});
  page.dots.set_height(528);
  page.dots.set(150, 252);
  assert_true(contains(encode(kModel, settings, {page}),
                       hex("1B 28 43 02 00 10 02 1B 28 56 02 00 FC 00 1B 24 96 00")));
}

TEST(the_last_band_stays_above_the_bottom_margin) {
  Bitmap dots(1, 271);
  dots.set(0, 270);
  assert_true(contains(job({}, "62x29mm", dots),
                       hex("1B 28 56 02 00 DF 00 1B 24 00 00 1B 2A 48 01 00 00 00 00 00 00 01")));
}

TEST(spare_images_skip_the_widest_gaps) {
  Bitmap dots(696, 62 * 48);
  dots.draw(upright(62), 0, 0);
  dots.set(100, 0);
  dots.set(600, 48);
  dots.set(200, 96);
  const Bytes stream = job({}, "Custom.62x300mm", dots);
  assert_int_equal(occurrences(stream, hex("1B 2A 48")), 63);
  assert_true(contains(stream, hex("1B 24 58 02 1B 2A 48 01 00")));
}

TEST(auto_leaves_escp_only_past_its_limits) {
  assert_false(is_raster(job({}, "Custom.62x300mm", upright(63))));
  assert_true(is_raster(job({}, "Custom.62x300mm", upright(64))));
  assert_false(is_raster(job({}, "Custom.62x999mm", kDot)));
  assert_true(is_raster(job({}, "Custom.62x1001mm", kDot)));
  assert_error(job({{"CommandSet", "ESCP"}}, "Custom.62x300mm", upright(64)), "63 bands");
}

TEST(packbits_gives_brothers_example) {
  Bytes line(20);
  append(line, hex("22 22 23 BA BF A2 22 2B"));
  assert_bytes_equal(packed(line), hex("ED 00 FF 22 05 23 BA BF A2 22 2B"));
}

TEST(packbits_runs_end_at_128) {
  assert_bytes_equal(packed(Bytes(129, 0xFF)), hex("81 FF 00 FF"));
  Bytes line;
  for (int i = 0; i < 162; ++i) line.push_back(low_byte(i));
  const Bytes coded = packed(line);
  assert_int_equal(coded.size(), 164);
  assert_int_equal(coded[0], 0x7F);
  assert_int_equal(coded[129], 0x21);
}

TEST(a_raster_label_is_mirrored_and_has_every_line) {
  Bytes expected(350);
  append(expected, hex("1B 40 1B 69 61 01 1B 69 21 00 1B 69 7A 8E 0B 68 A4 1E 07 00 00 00 00"
                       "1B 69 4D 40 1B 69 41 01 1B 69 4B 08 1B 69 64 00 00 4D 02"
                       "67 00 08 81 00 E7 00 00 04 FA 00"));
  append(expected, Bytes(1821, 0x5A));
  expected.push_back(0x1A);
  assert_bytes_equal(raster_job({}, "103x164mm"), expected);
}

TEST(short_tape_is_padded) {
  assert_true(contains(job({}, "Custom.62x15mm", kDot), hex("1B 28 43 02 00 E4 00")));
  const Bytes stream = raster_job({}, "Custom.62x15mm");
  assert_true(contains(stream, hex("1B 69 7A 86 0A 3E 00 2D 01 00 00 00 00")));
  assert_true(contains(stream, hex("1B 69 64 23 00")));
}

TEST(tape_ends_at_three_metres) {
  const Settings settings(kModel);
  Page page = page_of(kModel, settings, "Custom.12x3000mm", kDot);
  assert_true(contains(encode(kModel, settings, {page}), hex("86 0A 0C 00 23 8A 00 00")));
  page.dots.set_height(35365);
  assert_error(encode(kModel, settings, {page}), "at most 3000 mm");
}

TEST(a_custom_size_takes_the_tape_of_its_width) {
  assert_true(contains(raster_job({}, "Custom.4x6in"), hex("1B 69 7A 86 0A 66 00")));
  assert_true(contains(raster_job({}, "Custom.100x150mm"), hex("1B 69 7A 86 0A 66 00")));
  assert_true(contains(raster_job({}, "Custom.103x50mm"), hex("1B 69 7A 86 0A 68 00")));
  assert_error(raster_job({}, "Custom.80x50mm"), "no tape 80 mm wide");
}

TEST(sizes_that_nobody_has_seen_reported_are_not_checked) {
  assert_true(contains(raster_job({}, "60x86mm"), hex("1B 69 7A 86 0B 3C 57")));
  assert_true(contains(raster_job({}, "33x48mm"), hex("1B 69 7A 82 0B 21 30")));
}

TEST(cut_options_in_escp) {
  const auto cuts = [](const OptionValues& options) {
    const Bytes stream = job(options, "62x29mm", kDot, 5);
    const int count = occurrences(stream, hex("1B 69 43 01 0C"));
    assert_int_equal(occurrences(stream, hex("1B 69 43 00 0C")), 5 - count);
    return count;
  };
  assert_int_equal(cuts({}), 5);
  assert_int_equal(cuts({{"CutEvery", "2"}}), 3);
  assert_int_equal(cuts({{"Cut", "Job"}}), 1);
  assert_int_equal(cuts({{"Cut", "None"}}), 0);
}

TEST(cut_options_in_raster_mode) {
  for (const Choice& every : kModel.find_option("CutEvery")->choices) {
    Bytes expected = hex("1B 69 4D 40 1B 69 41");
    append(expected, {low_byte(std::stoi(every.keyword)), 0x1B, 0x69, 0x4B, 0x08});
    assert_true(contains(raster_job({{"CutEvery", every.keyword}}, "62x29mm"), expected));
  }
  assert_true(contains(raster_job({{"Cut", "Job"}}, "62x29mm"), hex("1B 69 4D 00 1B 69 4B 08")));
  assert_true(contains(raster_job({{"Cut", "None"}}, "62x29mm"), hex("1B 69 4D 00 1B 69 4B 00")));
}

TEST(raster_copies_are_later_pages) {
  const Bytes stream = raster_job({}, "29x90mm", 3);
  assert_int_equal(occurrences(stream, hex("8E 0B 1D 5A DF 03 00 00 00 00")), 1);
  assert_int_equal(occurrences(stream, hex("8E 0B 1D 5A DF 03 00 00 01 00")), 2);
  assert_int_equal(occurrences(stream, hex("5A 0C")), 2);
  assert_int_equal(stream.back(), 0x1A);
}

TEST(high_quality_needs_raster_mode) {
  assert_true(contains(job({{"PrintQuality", "Quality"}}, "29x90mm", kDot),
                       hex("1B 69 7A CE 0B 1D 5A DF 03 00 00 00 00")));
  assert_error(Settings(kModel, {{"PrintQuality", "Quality"}, {"CommandSet", "ESCP"}}), "ESCP");
}

TEST(an_escp_page_prints_before_the_next_is_known) {
  const Settings settings(kModel);
  Bytes stream;
  const auto encoder =
      kModel.driver->make_encoder(settings, [&](ByteView bytes) { append(stream, bytes); });
  encoder->start_page(page_of(kModel, settings, "62x29mm", kDot), 1);
  assert_int_equal(stream.back(), 0x0C);
}

TEST(the_ql_700_has_a_narrow_head_and_neither_modes_nor_packbits) {
  const Model& model = find_model("brother-ql-700");
  assert_null(model.find_stock("102mmRoll"));
  assert_null(model.find_option("CommandSet"));
  const Bytes stream = job({}, "62x29mm", kDot, 1, model);
  assert_false(is_raster(stream));
  assert_int_equal(occurrences(stream, hex("67 00 5A")), 271);
  assert_true(contains(stream, hex("00 10 00 67 00 5A")));
}

TEST(the_ql_820nwb_gets_the_page_header_of_brothers_driver) {
  // From a published capture, less its job ID, and with notification on.
  Bytes start(400);
  append(start, hex("1B 40 1B 69 61 01 1B 69 21 00 1B 69 7A 8E 0B 1D 5A DF 03 00 00 00 00"
                    "1B 69 4D 40 1B 69 41 01 1B 69 4B 08 1B 69 64 00 00 4D 02"));
  const Bytes stream = job({}, "29x90mm", kDot, 1, find_model("brother-ql-820nwb"));
  assert_bytes_equal(ByteView(stream).first(start.size()), start);
}
