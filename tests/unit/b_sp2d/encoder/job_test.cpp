#include "base/text.hpp"
#include "printers/b_sp2d/models.hpp"
#include "support/fixtures.hpp"
// Last, as its macros clash with C++ headers.
#include "support/check.hpp"

namespace platen::b_sp2d {
namespace {

using namespace test;

// A stream as text, with a space in place of each command's framing.
std::string listing(ByteView stream) {
  std::string text;
  for (const Byte byte : stream) {
    if (byte != 0x1B && byte != 0) text += byte == '\n' ? ' ' : static_cast<char>(byte);
  }
  return text;
}

Bytes blank_stream(const OptionValues& options, const std::vector<std::string_view>& sizes,
                   int copies) {
  const Model model = models().front();
  const Settings settings(model, options);
  std::vector<Page> pages;
  pages.reserve(sizes.size());
  for (const auto size : sizes) pages.push_back(page_of(model, settings, size, Bitmap(1, 1)));
  return encode(model, settings, pages, copies);
}

std::string job(const OptionValues& options, const std::vector<std::string_view>& sizes = {""},
                int copies = 1) {
  return listing(blank_stream(options, sizes, copies));
}

std::string issue(char sensor, std::string_view count = "0001") {
  return concat("C XS;I,", count, ",000", sensor, "C3000 ");
}

std::string default_label() { return "D0430,0480,0370 " + issue('2'); }

TEST(a_blank_default_page_selects_the_mode_and_issues_a_label) {
  using namespace std::literals;
  assert_bytes_equal(blank_stream({}, {""}, 1), as_bytes("\x1bM;A\n\0"
                                                         "\033D0430,0480,0370\n\0"
                                                         "\033C\n\0"
                                                         "\x1bXS;I,0001,0002C3000\n\0"sv));
}

TEST(the_size_is_sent_only_when_it_changes) {
  assert_text_equal(job({}, {"", "", "48x30mm"}),
                    "M;A " + default_label() + issue('2') + "D0330,0480,0270 " + issue('2'));
}

TEST(media_tracking_picks_the_sensor) {
  assert_text_equal(job({{"MediaTracking", "Gap"}}), "M;A " + default_label());
  assert_text_equal(job({{"MediaTracking", "Mark"}}), "M;A D0430,0480,0370 " + issue('1'));
  assert_text_equal(job({{"MediaTracking", "None"}}), "M;A D0430,0480,0370 " + issue('0'));
  assert_text_equal(job({}, {"48mmRoll"}), "M;A D2968,0480,2968 " + issue('0'));
}

TEST(a_custom_size_is_a_label_unless_it_is_too_long_or_untracked) {
  assert_text_equal(job({}, {"Custom.25x7mm"}), "M;A D0100,0480,0070 " + issue('2'));
  assert_text_equal(job({}, {"Custom.48x161mm"}), "M;A D1609,0480,1609 " + issue('0'));
  assert_text_equal(job({{"MediaTracking", "None"}}, {"Custom.48x7mm"}),
                    "M;A D0100,0480,0100 " + issue('0'));
}

TEST(sensed_paper_has_a_longest_size) {
  assert_text_equal(job({{"MediaTracking", "Mark"}, {"LabelGap", "7"}}, {"Custom.48x500.3mm"}),
                    "M;A D5070,0480,4965 " + issue('1'));
  assert_error(job({{"MediaTracking", "Mark"}}, {"Custom.48x501mm"}), "up to 500 mm");
  assert_error(job({{"MediaTracking", "Gap"}}, {"48mmRoll"}), "up to 160 mm");
}

TEST(the_gap_adds_to_the_pitch) {
  for (int gap = 3; gap <= 7; ++gap) {
    assert_text_equal(job({{"LabelGap", concat(gap)}}),
                      concat("M;A D04", gap, "0,0480,0370 ", issue('2')));
  }
}

std::string sign_and_two_digits(int number) {
  return concat(number < 0 ? '-' : '+', concat(100 + (number < 0 ? -number : number)).substr(1));
}

TEST(every_density_is_sent) {
  for (int steps = -10; steps <= 10; ++steps) {
    assert_text_equal(job({{"Density", concat(steps)}}),
                      concat("M;A AY;", sign_and_two_digits(steps), ",1 ", default_label()));
  }
}

TEST(every_position_is_sent) {
  for (int back = -15; back <= 15; ++back) {
    assert_text_equal(job({{"PrintPosition", concat(back)}}),
                      concat("M;A AX;", sign_and_two_digits(back), "0,+000,+00 ", default_label()));
  }
}

TEST(align_feed_feeds_one_label_but_no_roll) {
  assert_text_equal(job({{"AlignFeed", "On"}}, {"", ""}),
                    "M;A D0430,0480,0370 T20C30 " + issue('2') + issue('2'));
  assert_text_equal(job({{"AlignFeed", "On"}}, {"48mmRoll"}), job({}, {"48mmRoll"}));
}

TEST(copies_are_sent_again_or_counted) {
  assert_text_equal(job({}, {""}, 2), job({}, {"", ""}));
  assert_text_equal(job({{"CopyMethod", "Count"}}, {""}, 10001),
                    "M;A D0430,0480,0370 " + issue('2', "9999") + issue('2', "0002"));
}

TEST(copies_of_a_receipt_of_several_issues_come_out_whole) {
  const std::string receipt = "D5000,0480,5000 " + issue('0') + "D0994,0480,0994 " + issue('0');
  assert_text_equal(job({{"CopyMethod", "Count"}}, {"Custom.48x600mm"}, 2),
                    "M;A " + receipt + receipt);
}

TEST(wide_paper_has_side_margins_and_narrow_paper_starts_at_the_first_dot) {
  const Model model = models().front();
  const Settings settings(model);
  const Bitmap dot = bitmap_of({"#"});
  assert_true(
      (page_of(model, settings, "Custom.58x40mm", dot).layout.printable == Rect{40, 24, 384, 296}));
  assert_true(contains(encode(model, settings, {page_of(model, settings, "Custom.25x40mm", dot)}),
                       as_bytes("SG;0000D,0000D,0008,0001,1,\x80\n")));
}

TEST(a_page_that_cannot_be_printed_writes_nothing) {
  const Model model = models().front();
  const Settings settings(model);
  int writes = 0;
  const auto encoder = model.driver->make_encoder(settings, [&writes](ByteView) { ++writes; });
  Page page = page_of(model, settings, "", Bitmap(1, 1));
  page.dots = Bitmap(385, 296);
  assert_error(encoder->start_page(page, 1), "385 x 296 dots does not fit");
  page.dots = Bitmap(384, 297);
  assert_error(encoder->start_page(page, 1), "384 x 297 dots does not fit");
  page.png = {1};
  assert_error(encoder->start_page(page, 1), "black and white only");
  assert_int_equal(writes, 0);
}

}  // namespace
}  // namespace platen::b_sp2d
