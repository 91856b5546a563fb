#include "base/text.hpp"
#include "printers/pp7mx/models.hpp"
#include "support/fixtures.hpp"
// Last, as it asks.
#include "support/check.hpp"

namespace platen::test {
namespace {

constexpr std::string_view kSetup = "1B3D01 1B40 1D50CBCB";
constexpr std::string_view kDots = "1B2A21 0100 800000 1B4A50";
constexpr std::string_view kCut = "1D564200";
constexpr std::string_view kUncut = "1B6400";

Model model() { return pp7mx::models().front(); }

Page one_dot(const Settings& settings, std::string_view size = "Custom.80x10mm") {
  return page_of(model(), settings, size, bitmap_of({"#"}));
}

Bytes job(const OptionValues& values, int pages = 1, int copies = 1) {
  const Settings settings(model(), values);
  return encode(model(), settings, std::vector(pages, one_dot(settings)), copies);
}

Layout layout(const OptionValues& values, std::string_view size) {
  return one_dot(Settings(model(), values), size).layout;
}

Bytes black_mark(std::string_view fields) {
  Bytes command{0x1D, 0x28, 0x45, static_cast<Byte>(fields.size() + 1), 0, 49};
  append(command, fields);
  return command;
}

TEST(a_default_job_is_cut_once_at_its_end) {
  assert_bytes_equal(job({}, 2), hex(concat(kSetup, kDots, kUncut, kDots, kCut)));
}

TEST(cut_options_place_and_shape_the_cuts) {
  assert_bytes_equal(job({{"Cut", "None"}}), hex(concat(kSetup, kDots, kUncut)));
  assert_bytes_equal(job({{"CutStyle", "Full"}}), hex(concat(kSetup, kDots, "1D564100")));
  assert_bytes_equal(job({{"Cut", "Page"}}, 2), hex(concat(kSetup, kDots, kCut, kDots, kCut)));
  const Bytes in_twos = hex(concat(kSetup, kDots, kUncut, kDots, kCut, kDots, kCut));
  assert_bytes_equal(job({{"Cut", "Page"}, {"CutEvery", "2"}}, 3), in_twos);
  assert_bytes_equal(job({{"Cut", "Page"}, {"CutEvery", "2"}}, 1, 3), in_twos);
}

TEST(the_drawer_opens_once_a_job) {
  const std::string pages = concat(kDots, kUncut, kDots, kUncut, kDots, kUncut, kDots, kCut);
  const auto with = [](const char* choice) { return job({{"CashDrawer", choice}}, 2, 2); };
  assert_bytes_equal(with("Off"), hex(concat(kSetup, pages)));
  assert_bytes_equal(with("Pin2Before"), hex(concat(kSetup, "1B700032FA", pages)));
  assert_bytes_equal(with("Pin5Before"), hex(concat(kSetup, "1B700132FA", pages)));
  assert_bytes_equal(with("Pin2After"), hex(concat(kSetup, pages, "1B700032FA")));
  assert_bytes_equal(with("Pin5After"), hex(concat(kSetup, pages, "1B700132FA")));
}

TEST(raster_sends_strips) {
  assert_bytes_equal(
      job({{"ImageCommand", "Raster"}}),
      hex(concat(kSetup, "1D7630 00 0100 1800 80", std::string(46, '0'), "1B4A38", kCut)));
}

TEST(mark_geometry_is_sent_once) {
  const Bytes marked = job({{"MediaTracking", "Mark"}}, 3);
  assert_int_equal(occurrences(marked, hex("1D2845")), 1);
  assert_true(contains(marked, black_mark("1;80;40;0;0;72;0;576;")));
  assert_int_equal(
      occurrences(job({{"MediaTracking", "None"}}, 3), black_mark("0;80;40;0;0;80;0;576;")), 1);
}

TEST(mark_geometry_follows_the_options_and_the_page_size) {
  const Settings settings(model(), {{"MediaTracking", "Mark"},
                                    {"MarkHeight", "3"},
                                    {"MarkToCut", "4"},
                                    {"MarkTopMargin", "2"},
                                    {"HeadWidth", "512"}});
  const Bytes stream =
      encode(model(), settings, {one_dot(settings), one_dot(settings, "Custom.80x100mm")});
  assert_true(contains(stream, black_mark("1;80;24;48;32;48;0;512;")));
  assert_true(contains(stream, hex("800000 1B4A30 1B4A10 1B4A10 1B6400")));
  assert_true(contains(stream, black_mark("1;799;24;48;32;768;0;512;")));
}

TEST(the_printable_area_follows_the_head_and_the_paper) {
  assert_true(layout({}, "80mmRoll").printable == (Rect{31, 0, 576, 2374}));
  assert_true(layout({{"HeadWidth", "512"}}, "80mmRoll").printable == (Rect{63, 0, 512, 2374}));
  assert_true(layout({{"HeadWidth", "384"}}, "80mmRoll").printable == (Rect{127, 0, 384, 2374}));
  assert_true(layout({}, "58mmRoll").printable == (Rect{40, 0, 384, 2374}));
  assert_true(layout({}, "Custom.40x10mm").printable == (Rect{31, 0, 258, 80}));
  assert_true(layout({}, "80mmRoll").stock.form == Form::roll);
  assert_true(layout({{"MediaTracking", "Mark"}}, "80mmRoll").stock.form == Form::label);
}

TEST(impossible_sizes_are_refused) {
  assert_error(layout({}, "Custom.90x100mm"), "40 to 80 mm wide");
  assert_error(job({{"MediaTracking", "Mark"}, {"MarkTopMargin", "10"}}), "must be longer");
}

TEST(a_refused_page_writes_nothing_and_opens_no_drawer) {
  Bytes stream;
  const auto encoder = model().driver->make_encoder(
      Settings(model(), {{"HeadWidth", "384"}, {"CashDrawer", "Pin2After"}}),
      [&stream](ByteView bytes) { append(stream, bytes); });
  assert_error(encoder->start_page(one_dot(Settings(model())), 1), "576 dots wide");
  assert_error(encoder->start_page(Page{}, 1), "black-and-white");
  encoder->finish_page(true);
  assert_true(stream.empty());
}

TEST(a_job_whose_second_page_is_refused_is_still_cut) {
  Bytes stream;
  const Settings settings(model());
  const auto encoder =
      model().driver->make_encoder(settings, [&stream](ByteView bytes) { append(stream, bytes); });
  encoder->start_page(one_dot(settings), 1);
  encoder->finish_page(false);
  assert_error(encoder->start_page(Page{}, 1), "black-and-white");
  encoder->finish_page(true);
  assert_bytes_equal(stream, hex(concat(kSetup, kDots, kUncut, kCut)));
}

TEST(a_cut_that_is_certain_does_not_wait_for_the_next_page) {
  Bytes stream;
  const Settings settings(model(), {{"Cut", "Page"}});
  const auto encoder =
      model().driver->make_encoder(settings, [&stream](ByteView bytes) { append(stream, bytes); });
  encoder->start_page(one_dot(settings), 1);
  assert_bytes_equal(stream, hex(concat(kSetup, kDots, kCut)));
}

}  // namespace
}  // namespace platen::test
