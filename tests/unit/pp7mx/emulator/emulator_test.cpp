#include "printers/pp7mx/emulator/emulator.hpp"

#include "base/text.hpp"
#include "printers/pp7mx/parser/parser.hpp"
#include "support/fixtures.hpp"
// Last, for cmocka's macros.
#include "support/check.hpp"

namespace platen::test {
namespace {

// One column with its top and bottom dots set, printed and fed.
const std::string kBand = "1B 2A 21 01 00 80 00 01 1B 4A 18 ";
const std::string kCut = "1D 56 42 00 ";

// Every kind of length, with both modes and both devices.
const std::string kMixedJob =
    "1B 40 1D 50 CB CB 1B 70 00 19 32 1B 44 08 10 00 41 42 09 43 0D 0A 1B 24 08 00 " + kBand +
    "1B 64 00 10 04 01 1B 3D 02 41 1B 3D 01 1B 4C 41 1B 0C 0C 1D 6B 04 41 00 1D 6B 48 01 41 "
    "1C 71 01 01 00 01 00 01 02 03 04 05 06 07 08 1C 70 01 00 1D 28 6B 03 00 31 51 30 1B 69 00 " +
    kBand + kCut;

Printout run(ByteView stream, std::optional<Stock> loaded = {}, std::optional<Dots> head = {}) {
  Model model;
  model.head_dpi = {203, 203};
  model.head_dots = 576;
  Printout out;
  emulate(*pp7mx::make_parser(), *pp7mx::make_emulator({model, std::move(loaded), head}, out),
          stream);
  return out;
}
Printout run(const std::string& digits) { return run(hex(digits)); }

Bitmap only_dots(const Printout& out) {
  assert_int_equal(out.sheets.size(), 1);
  return printed_dots(out.sheets[0]);
}
Rect ink(const std::string& digits) { return only_dots(run(digits)).ink_bounds(); }
Dots length(const std::string& digits) { return only_dots(run(digits)).height(); }
std::string events(const std::string& digits) { return join(run(digits).events, "; "); }

// "name/size/role" for each command, with "/page" where one ends.
std::string listing(const std::string& digits, std::size_t piece = 4096) {
  const Bytes stream = hex(digits);
  const auto parser = pp7mx::make_parser();
  std::vector<std::string> lines;
  CommandSplitter splitter(*parser, [&](const Command& command, ByteView) {
    constexpr std::string_view kRoles = "scaqu";
    lines.push_back(concat(command.name, '/', command.size, '/',
                           kRoles[static_cast<int>(command.role)], command.pages ? "/page" : ""));
  });
  for (std::size_t at = 0; at < stream.size(); at += piece) {
    splitter.feed(ByteView(stream).subspan(at, std::min(piece, stream.size() - at)));
  }
  splitter.finish();
  return join(lines, " ");
}

std::unique_ptr<Parser> parser_after(const std::string& digits) {
  auto parser = pp7mx::make_parser();
  CommandSplitter splitter(*parser, [](const Command&, ByteView) {});
  splitter.feed(hex(digits));
  splitter.finish();
  return parser;
}

TEST(bit_image_modes_have_the_densities_of_the_table) {
  assert_true((ink("1B 2A 21 02 00 00 00 00 00 40 00 0A") == Rect{1, 9, 1, 1}));
  assert_true((ink("1B 2A 20 02 00 00 00 00 00 40 00 0A") == Rect{2, 9, 2, 1}));
  assert_true((ink("1B 2A 01 02 00 00 40 0A") == Rect{1, 3, 1, 3}));
  assert_true((ink("1B 2A 00 02 00 00 01 0A") == Rect{2, 21, 2, 3}));
}

TEST(raster_example_of_64_bytes_a_row_is_drawn) {
  Bytes stream = hex("1D 76 30 00 40 00 18 00");
  const Bitmap picture = frame({512, 24});
  append(stream, picture.bytes());
  assert_true(only_dots(run(stream, {}, 512)) == picture);
  assert_error(run(stream, {}, 384), "GS v 0: an image of 512 dots from dot 0 would be clipped");
}

TEST(images_follow_positions_margin_and_alignment) {
  assert_int_equal(ink("1D 4C 08 00 1B 24 20 00 1B 5C FE FF " + kBand).left, 38);
  assert_int_equal(ink("1D 50 B4 00 1B 24 64 00 " + kBand).left, 112);
  assert_int_equal(ink("1B 61 31 " + kBand).left, 287);
  assert_int_equal(ink("1B 61 02 " + kBand).left, 575);
  assert_int_equal(ink("1B 61 02 1B 40 " + kBand).left, 0);
  assert_int_equal(ink("1B 2A 21 01 00 80 00 00 " + kBand).width, 2);
}

TEST(feeds_follow_spacing_and_motion_unit) {
  assert_int_equal(length("0A"), 33);
  assert_int_equal(length("1B 33 0A 1D 50 00 01 1B 64 03"), 30);
  assert_int_equal(length("1B 33 0A 1B 32 0A"), 33);
  assert_int_equal(length("1D 50 00 01 1B 4A FF"), 40 * 203);
  assert_int_equal(length("1B 2A 21 01 00 80 00 00 1B 4A 05"), 24);
  assert_int_equal(length(kBand + "1D 56 41 07"), 31);
}

TEST(a_sheet_is_the_paper_between_cuts) {
  const Printout out = run(kBand + "1B 64 00 " + kBand + kCut + "0A 1D 56 30 0A 1B 6D " + kBand);
  assert_int_equal(out.sheets.size(), 4);
  assert_true((out.sheets[0].printable == Rect{31, 0, 576, 48}));
  assert_int_equal(std::get<Bitmap>(out.sheets[0].ink).width(), 639);
  assert_true(out.sheets[0].cut == Cut::partial && out.sheets[1].cut == Cut::full);
  assert_true(out.sheets[2].cut == Cut::partial && out.sheets[3].cut == Cut::none);
}

TEST(black_mark_paper_is_cut_at_the_end_of_a_label) {
  const Stock label{"", "", Form::label, 80_mm, 25.4_mm};
  assert_int_equal(only_dots(run(hex(kBand + kCut), label)).height(), 203);
  assert_int_equal(only_dots(run(hex("1B 4A CC " + kCut), label)).height(), 406);
}

TEST(what_is_not_drawn_is_an_event) {
  assert_text_equal(events("1B 70 30 19 32 10 04 01 10 14 01 01 02"), "drawer pin 2; drawer pin 5");
  assert_text_equal(events("1B 3D 02 1B 70 00 19 32"), "data for the customer display");
  assert_text_equal(events("41 0A 1B 4C 41 0C"), "text not drawn; page mode not drawn");
  // Section 2.
  assert_text_equal(events("1D 77 02 1D 6B 02 32 32 30 30 30 30 32 30 30 30 35 30 35 00 0A"),
                    "setting GS w; barcode not drawn");
  assert_text_equal(events("1D 28 6B 03 00 31 43 03 1D 28 6B 03 00 31 51 30"),
                    "setting GS ( k; QR code not drawn");
  assert_text_equal(events("1D 28 45 11 00 31 31 3B 32 3B 33 3B 34 3B 35 3B 36 3B 37 3B 38 3B"),
                    "black mark parameters 1;2;3;4;5;6;7;8;");
}

TEST(what_the_manual_forbids_is_refused) {
  const std::pair<std::string, const char*> cases[] = {
      {"1B 2A 21 01 00 10 04 01", "ESC *: the printer would obey the DLE EOT at byte 5"},
      {"1B 70 00 10 14", "would obey the DLE DC4"},
      {"1B 33 10 04 01", "does not define 04"},
      {"1B 45 01", "ESC E: the manual does not define"},
      {"1B 2A 27 00 00", "m = 39"},
      {"1D 76 30 00 01 00 01 00 FF", "yL = 1"},
      {"1D 76 30 01 00 00 00 00", "m = 1"},
      {"10 04 05", "n = 5"},
      {"1D 56 02", "m = 2"},
      {"1D 6B 4A 00", "m = 74"},
      {"1D 6B 02 31 00", "number of characters = 1"},
      {"1D 6B 04 61 00", "d = 97"},
      {"1D 28 6B 03 00 31 43 11", "parameter = 17"},
      {"1D 28 6B 03 00 31 44 01", "fn = 68"},
      {"1D 28 45 03 00 31 31 3B", "eight numbers"},
      {"1C 71 01 00 04 01 00", "x = 1024"},
      {"1B 57 00 00 00 00 00 00 01 00", "area is empty"},
      {"1B 69", "parameter is missing"},
      {"1B 24 41 02", "dot 577 is outside"},
      {"1B 5C FF FF", "dot -1 is outside"},
      {"1B 24 40 02 " + kBand, "would be clipped"},
      {"1B 7B 01 " + kBand, "upside-down"},
      {"41 1B 61 01", "start of a line"},
      {"41 " + kCut, "was not printed"},
      {kBand + "1D 56 01", "have not reached the blade"},
      {"0C", "only in page mode"},
      {"1B 4C " + kCut, "not allowed in page mode"},
      {"1B 4C", "ends in page mode"},
      {"1B 2A 01 01 00 FF", "never printed"},
      {"1B 2A 01 02 00 FF", "ends inside"},
  };
  for (const auto& refusal : cases) assert_error(run(refusal.first), refusal.second);
  std::string endless;
  for (int feed = 0; feed < 200; ++feed) endless += "1B 64 FF ";
  assert_error(run(endless), "without a cut");
}

TEST(cuts_and_esc_d_0_end_pages_that_have_content) {
  assert_text_equal(listing("1B 40 0A 1B 64 00 " + kCut + "1B 64 01 1B 69 1B 70 00 01 01 10 04 01"),
                    "ESC @/2/s LF/1/c ESC d/3/c/page GS V/4/a ESC d/3/c ESC i/2/c/page ESC p/5/a "
                    "DLE EOT/3/q");
  assert_text_equal(listing("0A 1B 3D 02 1B 6D"), "LF/1/c ESC =/3/s ESC m/2/c");
  assert_text_equal(listing("1D 28 6B 03 00 31 52 30 1D 28 4C 01 00 0A 1B 1B 40"),
                    "GS ( k/8/q GS (/6/u unknown/1/u ESC @/2/s");
}

TEST(any_split_gives_the_same_commands) {
  std::string job = kMixedJob + "1D 76 30 00 01 00 01 00 0A 1D 76 31 1B 7F 1B 69 1B 40 ";
  for (int letter = 0; letter < 300; ++letter) job += "41 ";
  const std::string whole = listing(job);
  assert_true(whole.ends_with("text/256/c text/44/c"));
  for (std::size_t piece = 1; piece < 20; ++piece) assert_text_equal(listing(job, piece), whole);
}

TEST(no_query_follows_what_may_be_unfinished) {
  assert_true(parser_after("1B 2A 01 01 00 FF")->accepts_query());
  assert_false(parser_after("1B 7F")->accepts_query());
  assert_false(parser_after("1B 69")->accepts_query());
  assert_false(parser_after("41 B0")->accepts_query());
  assert_true(parser_after("1B 7F 0A")->accepts_query());
}

TEST(abandon_cuts_only_used_paper) {
  assert_bytes_equal(parser_after(kBand)->abandon(), hex(kCut));
  assert_bytes_equal(parser_after("41")->abandon(), hex("1B 40"));
  assert_true(parser_after(kBand + kCut)->abandon().empty());
}

TEST(the_next_job_prints_clean_after_abandon_at_any_boundary) {
  const Bitmap expected = only_dots(run(kBand + kCut));
  const auto parser = pp7mx::make_parser();
  Bytes sent;
  CommandSplitter splitter(*parser, [&](const Command&, ByteView bytes) {
    append(sent, bytes);
    Bytes stream = sent;
    append(stream, parser->abandon());
    append(stream, hex(kBand + kCut));
    assert_true(printed_dots(run(stream).sheets.back()) == expected);
  });
  splitter.feed(hex(kMixedJob));
  assert_bytes_equal(sent, hex(kMixedJob));
}

}  // namespace
}  // namespace platen::test
