#include "printers/colorworks/emulator/emulator.hpp"

#include "base/text.hpp"
#include "printers/colorworks/emulator/graphic_data.hpp"
#include "printers/colorworks/parser/parser.hpp"
#include "printers/common_options.hpp"
#include "support/fixtures.hpp"

// Last: see check.hpp.
#include "support/check.hpp"

namespace platen::colorworks {
namespace {

using test::bitmap_of;
using test::hex;

constexpr std::string_view kSetUp = "^XA^S(CLR,R,600^S(CLR,P,600^S(CLS,P,12^S(CLS,L,4^XZ\r\n";
constexpr std::string_view kDot = "^GFA,1,1,1,80^FS";

// Takes tiny labels, so that tests can spell out every dot.
Model small_model(bool cutter = true) {
  Model model;
  model.head_dpi = {600, 600};
  model.head_dots = 2551;
  model.custom_sizes.max_length = 100_mm;
  if (cutter) model.options.push_back(cut_option("None"));
  return model;
}

Printout run(std::string_view stream, const Model& model = small_model(),
             const std::optional<Stock>& loaded = {}) {
  Printout printout;
  emulate(*make_parser(), *make_emulator({model, loaded, {}}, printout), as_bytes(stream));
  return printout;
}

Printout label(std::string_view commands) { return run(concat(kSetUp, "^XA", commands, "^XZ")); }
Bitmap dots(std::string_view commands) {
  return std::get<Bitmap>(label(commands).sheets.at(0).ink);
}
std::string events(const Printout& printout) { return join(printout.events, "; "); }

std::string cuts(std::string_view commands) {
  std::string marks;
  for (const Sheet& sheet : label(concat(kDot, commands)).sheets) {
    marks += sheet.cut == Cut::full ? 'x' : '-';
  }
  return marks;
}

// A red dot and a blue one.
std::string stored_png(std::string_view name = "R:IMAGE") {
  const Bytes png = encode_png(Picture{{2, 1}, hex("FF 00 00 00 00 FF")}, {{600, 600}});
  return concat("~DY", name, ",B,P,", png.size(), ",0,", as_text(png));
}

TEST(every_form_of_graphic_draws_the_same_dots) {
  const Bitmap expected =
      bitmap_of({"............", "..####......", "...#.####...", "............"});
  assert_true(dots("^FO2,1^GFB,2,2,1,\xF0^^FS") == expected);
  assert_true(dots("^LH1,1^FO1,0^GFA,2,2,1,F,\r\n5e^FS") == expected);
  assert_true(dots("^FT10,3,1^GFA,2,2,1,F05E^FS") == expected);
  assert_true(dots("^LS-2^LT1^GFA,2,2,1,:B64:8F4=:2888^FS") == expected);
  assert_true(dots("~DGR:A.GRF,2,1,F05E^FO2,1^XGR:A.GRF,1,1^FS") == expected);
  assert_true(dots("~CD;^FO2;1^GFA;2;2;1;F,5E^FS") == expected);
}

TEST(run_lengths_follow_the_manual) {
  assert_bytes_equal(decode_text_data("I9,,WF0", 15, 3),
                     hex("99 90 00 00 00 00 FF FF FF FF FF FF FF FF F0"));
  assert_bytes_equal(decode_text_data("z1", 200, 4), Bytes(200, 0x11));
  assert_bytes_equal(decode_text_data("hU00", 28, 28), Bytes(28, 0));
}

// The texts and their CRCs are from a carrier's real label.
TEST(z64_from_another_driver_decodes) {
  assert_int_equal(decode_text_data(":Z64:eJxjYBgFo2A4gv/YAc3kyAMAeTxbpQ==:53E8", 896, 28).size(),
                   896);
  assert_error(decode_text_data(":Z64:eJxjYBgFo2A4gv/YAc3kyAMAeTxbpQ==:53E9", 896, 28), "53E8");
  assert_error(decode_text_data(":Z64:eJxjYBgFo2A4gv/YAc3kyAMAeTxbpQ==:53E8", 868, 28), "zlib");
  assert_error(decode_text_data(":Z64:eJxjYBgFo2A4gv/YAc3kyAMAeTxbpQ==:53E8", 924, 28),
               "896 bytes");
}

TEST(margins_mirror_and_rotation_move_the_dots) {
  assert_true(dots(concat("^PMY", kDot)).ink_bounds() == (Rect{11, 0, 1, 1}));
  assert_true(dots(concat("^POI", kDot)).ink_bounds() == (Rect{11, 3, 1, 1}));
  const Sheet sheet = label(concat("^S(CLW,L,2^S(CLW,T,1^S(CLW,R,3", kDot)).sheets.at(0);
  assert_true(sheet.printable == (Rect{2, 1, 7, 3}));
  assert_true(std::get<Bitmap>(sheet.ink).ink_bounds() == (Rect{2, 1, 1, 1}));
}

TEST(the_label_has_the_size_and_resolution_that_were_set) {
  const Sheet sheet = label(concat("^MUM,300,600^S(CLS,P,25.4^S(CLS,L,50.8", kDot)).sheets.at(0);
  assert_true(sheet.dpi == (Resolution{300, 300}));
  assert_true(sheet.printable == (Rect{0, 0, 300, 600}));
  const Stock loaded{"1x2in", "", Form::label, 25.4_mm, 50.8_mm};
  const auto print = [&](std::string_view size) {
    return run(concat("^XA", size, kDot, "^XZ"), small_model(), loaded);
  };
  assert_true(print("").sheets.at(0).printable == (Rect{0, 0, 600, 1200}));
  assert_int_equal(print("^MNN^S(CLS,L,300").sheets.at(0).printable.height, 300);
  assert_error(print("^S(CLS,L,300"), "loaded paper");
  assert_error(print("^S(CLS,P,300"), "loaded paper");
}

TEST(a_stored_png_prints_in_colour) {
  Printout printout = run(concat(kSetUp, stored_png(), "^XA", kDot, "^FO3,2^IMR:IMAGE.PNG^FS^XZ",
                                 "^XA^LH1,0^FO5,1^ILR:IMAGE.PNG^FS^XZ^XA^IDR:IMAGE.PNG^FS^XZ"));
  assert_int_equal(printout.sheets.size(), 2);
  assert_text_equal(events(printout), "");
  auto& first = std::get<Picture>(printout.sheets[0].ink);
  assert_bytes_equal(first.pixel(0, 0), hex("00 00 00"));
  assert_bytes_equal(first.pixel(2, 2), hex("FF FF FF"));
  assert_bytes_equal(first.pixel(3, 2), hex("FF 00 00"));
  assert_bytes_equal(std::get<Picture>(printout.sheets[1].ink).pixel(2, 0), hex("00 00 FF"));
  assert_error(label(stored_png() + "^IDR:I*.*^FS^IMR:IMAGE.PNG"), "no graphic");
  assert_error(label(stored_png() + "^FO11,0^IMR:IMAGE.PNG"), "outside the print area");
}

TEST(copies_are_cut_and_peeled_as_the_mode_says) {
  assert_text_equal(cuts("^PQ3"), "---");
  assert_text_equal(cuts("^MMC^PQ3"), "--x");
  assert_text_equal(cuts("^S(CMP,M,C^PQ5,2,0,Y"), "-x-x-");
  assert_text_equal(cuts("^PQ2^P(MCT"), "-x");
  assert_text_equal(events(label(concat(kDot, "^PQ2,1,0,N"))), "pause; pause");
  const Model peeler = small_model(false);
  assert_text_equal(events(run(concat(kSetUp, "^XA", kDot, "^XZ"), peeler)), "manual peel");
  assert_error(run("^XA^MMC^XZ", peeler), "needs a cutter");
  assert_error(run("^XA^P(MCT^XZ", peeler), "needs a cutter");
}

TEST(what_leaves_no_mark_is_an_event) {
  const Printout printout = label("^S(CLM,T,M1^JUS^IDR:*.*^FS~H(SMA,S" + stored_png("E:LOGO.PNG"));
  assert_true(printout.sheets.empty());
  assert_text_equal(events(printout),
                    "setting ^S(CLM,T,M1; permanent save ^JUS; wildcard delete R:*.*; "
                    "permanent save E:LOGO.PNG");
  assert_text_equal(events(label("^FO0,0^FD012356^FS")), "not drawn ^FD012356");
}

TEST(what_the_manual_does_not_allow_is_refused) {
  const std::pair<std::string_view, std::string_view> refusals[] = {
      {"^GFA,2,2,1,F0:", "^GF: ':' is not defined"},
      {"^GFA,1,1,1,!", "'!' is not defined"},
      {"^GFA,2,2,1,F0", "shorter"},
      {"^GFA,1,1,1,F0,", "longer"},
      {"^GFA,1,1,1,F0H", "ends with a run length"},
      {"^GFA,1,2,1,F0", "differ"},
      {"^GFA,3,3,2,,", "whole rows"},
      {"^GFC,1,1,1,x", "format C"},
      {"^GFA,2,2,1,:B64:8F4=", "no CRC"},
      {"^FO5,0^GFA,1,1,1,01", "outside the print area"},
      {"^FO0,4^GFA,1,1,1,80", "outside the print area"},
      {"^FO32001,0", "from 0 to 32000"},
      {"^FO1,2,0,4", "at most 3"},
      {"^GFA,1,1,1,80^FO1,1", "not ended by ^FS"},
      {"^GFA,1,1,1,80^FS^LH1,1", "before the first field"},
      {"^GFA,1,1,1,80^FS^S(CLS,L,9", "changed after"},
      {"^PQ0", "from 1 to"},
      {"^FDx^PQ10001", "at most 10000"},
      {"^S(CLM,T,X1", "must be one of"},
      {"^S(CPC,R,100", "from -99 to 99"},
      {"^S(CMS,H,61", "0 to 60"},
      {"^S(CZZ,Z,1", "no mode ZZ,Z"},
      {"^S(CLS,P,2600^FDx", "label width"},
      {"^S(CLS,L,2400^FDx", "label length"},
      {"^S(CLW,L,12^FDx", "no print area"},
      {"^S(CLR,P,300^FDx", "cannot be printed"},
      {"^MUD,200,200^FDx", "cannot be printed"},
      {"^MMP", "needs a peeler"},
      {"~DYR:NINECHARS,B,P,1,0,x", "1 to 8 characters"},
      {"~DYQ:A,B,P,1,0,x", "drive"},
      {"~DYR:A,B,P,1,0,x", "Not a valid PNG"},
      {"^IMR:A", "extension"},
      {"^LL100", "not an ESC/Label command"},
      {"^FSword", "not an ESC/Label command"},
      {"^XA", "still open"},
      {"^XZ^FS", "outside ^XA"},
  };
  for (const auto& refusal : refusals) assert_error(label(refusal.first), refusal.second);
  assert_error(run("^XA^FDx^XZ"), "never set");
  assert_error(run("^XA"), "never ended");
}

TEST(the_next_job_prints_clean_after_abandon_at_any_command) {
  const std::string job =
      concat(kSetUp, stored_png(), "^XA^IMR:IMAGE.PNG^FS^PQ2^XZ~CT#^XA^CC@@CD;@GFA;5000;5000;1;",
             std::string(10000, '0'), "@FS@XZ");
  const std::string next_job = concat(kSetUp, "^XA", kDot, "^XZ");
  const auto parser = make_parser();
  std::size_t pages = 0;
  for (std::size_t sent = 0; sent < job.size();) {
    const Command command = parser->next(as_bytes(job).subspan(sent), true).value_or(Command{});
    assert_true(command.size > 0);
    sent += command.size;
    pages += command.pages;
    const Printout printout =
        run(concat(job.substr(0, sent), as_text(parser->abandon()), next_job));
    assert_int_equal(printout.sheets.size(), pages + 1);
    assert_true(std::get<Bitmap>(printout.sheets.back().ink) == dots(kDot));
  }
  assert_int_equal(pages, 3);
}

}  // namespace
}  // namespace platen::colorworks
