#include "colorworks/encoder/catalogue.hpp"
#include "support/fixtures.hpp"
// This one last.
#include "support/check.hpp"

using namespace platen;
using namespace platen::test;

namespace {

Page dot_page(const Model& model, const Settings& settings, std::string_view size = "2x1in") {
  return page_of(model, settings, size, bitmap_of({"#"}));
}

std::string job(const Model& model, const OptionValues& values, int pages = 1, int copies = 1) {
  const Settings settings(model, values);
  const std::vector<Page> all(pages, dot_page(model, settings));
  return std::string(as_text(encode(model, settings, all, copies)));
}

// The commands of `stream` that begin with one of `starts`.
std::string only(std::string_view stream, const std::vector<std::string_view>& starts) {
  std::vector<std::string> kept;
  for (const std::string& command : split(stream, '^')) {
    for (const std::string_view start : starts) {
      if (command.starts_with(start)) kept.push_back(command);
    }
  }
  return join(kept, " ");
}

std::string cutting(const OptionValues& values, int pages, int copies) {
  return only(job(epson("c4000"), values, pages, copies), {"S(CMP,M", "PQ"});
}

// Every choice but the first, PrinterDefault, sends `command` with its code.
void check_codes(const Model& model, const std::string& keyword, std::string_view command,
                 const OptionValues& codes) {
  assert_int_equal(model.find_option(keyword)->choices.size(), codes.size() + 1);
  assert_text_equal(only(job(model, {}), {command}), "");
  for (const auto& [choice, code] : codes) {
    assert_text_equal(only(job(model, {{keyword, choice}}), {command}), concat(command, code));
  }
}

Layout layout_of(const OptionValues& values, std::string_view size,
                 std::optional<Resolution> bilevel_dpi = std::nullopt) {
  const Model& model = epson("c4000");
  return model.driver->layout(Settings(model, values), {model.stock(size), bilevel_dpi});
}

struct Recorder {
  Recorder(const Model& model, const Settings& settings)
      : encoder(model.driver->make_encoder(settings,
                                           [this](ByteView bytes) { stream += as_text(bytes); })) {}
  std::string stream;
  std::unique_ptr<Encoder> encoder;
};

}  // namespace

TEST(a_label_is_one_format) {
  assert_text_equal(job(epson("c4000"), {{"Compression", "Hex"}}),
                    "^XA^S(CMP,U,D^S(CLR,R,600^S(CLR,P,600^S(CLR,Z,600^JMA"
                    "^S(CLS,P,1200^S(CLS,L,600^S(CLW,L,0^S(CLW,R,0^S(CLW,T,0^S(CLW,B,0"
                    "^LH0,0^PON^PMN^LRN^MCY^FO0,0^GFA,1,1,1,80^FS^S(CMP,M,C^PQ1,0,0,Y^XZ");
  assert_true(only(job(epson("c4000"), {}), {"GF"}).starts_with("GFA,1,1,1,:Z64:"));
}

TEST(a_png_is_saved_drawn_and_deleted_by_name) {
  const Model& model = epson("c4000");
  const Settings settings(model);
  const Page page{layout_of({}, "2x1in"), {}, bytes_of("picture"), 600};
  const std::string stream(as_text(encode(model, settings, {page}, 50)));
  assert_true(stream.starts_with("^XA^IDR:PLATEN.PNG^FS^XZ~DYR:PLATEN,B,P,7,0,picture^XA"));
  assert_true(
      stream.ends_with("^FO0,0^IMR:PLATEN.PNG^FS^S(CMP,M,C^PQ50,0,0,Y^XZ^XA^IDR:PLATEN.PNG^FS^XZ"));
  assert_int_equal(occurrences(as_bytes(stream), as_bytes("~DY")), 1);
}

TEST(media_quality_and_peeler_choices_send_their_codes) {
  const Model& model = epson("c4000");
  check_codes(model, "MediaType", "S(CLM,T,",
              {{"Plain", "P1"},
               {"Matte", "M1"},
               {"Synthetic", "S1"},
               {"Textured", "T1"},
               {"Glossy", "G1"},
               {"GlossyFilm", "GS1"},
               {"HighGloss", "PG1"},
               {"Wristband", "WB1"}});
  check_codes(model, "MediaForm", "S(CLM,F,",
              {{"DieCut", "DL"},
               {"ContinuousLabel", "CL"},
               {"ContinuousPaper", "CP"},
               {"Wristband", "WB"}});
  check_codes(
      model, "MediaForm", "S(CLS,G,",
      {{"DieCut", "47"}, {"ContinuousLabel", "47"}, {"ContinuousPaper", "0"}, {"Wristband", "0"}});
  check_codes(model, "MediaTracking", "S(CLM,D,", {{"Gap", "W"}, {"Mark", "M"}, {"None", "N"}});
  check_codes(
      model, "PrintQuality", "S(CPC,Q,",
      {{"MaxSpeed", "D"}, {"Speed", "S"}, {"Normal", "N"}, {"Quality", "Q"}, {"MaxQuality", "M"}});
  check_codes(epson("c6000p"), "Peel", "S(CMP,M,",
              {{"Manual", "P"}, {"Automatic", "A"}, {"Rewind", "R"}});
}

TEST(resolution_follows_the_option_or_a_bilevel_source) {
  const OptionValues coarse{{"Resolution", "300dpi"}, {"MediaForm", "DieCut"}};
  assert_text_equal(only(job(epson("c4000"), coarse), {"S(CLR", "S(CLS"}),
                    "S(CLR,R,300 S(CLR,P,300 S(CLR,Z,300 S(CLS,G,24 S(CLS,P,600 S(CLS,L,300");
  assert_true(layout_of({}, "4x6in").printable == (Rect{0, 0, 2400, 3600}));
  assert_int_equal(layout_of({}, "4x6in", Resolution{300, 300}).dpi.x, 300);
  assert_int_equal(layout_of(coarse, "4x6in", Resolution{600, 600}).dpi.x, 600);
  assert_int_equal(layout_of({}, "4x6in", Resolution{203, 203}).dpi.x, 600);
  assert_int_equal(layout_of(coarse, "Custom.108x50mm").printable.width, 1275);
}

TEST(copies_use_the_print_quantity_and_keep_cuts_exact) {
  assert_text_equal(cutting({{"Cut", "Page"}}, 1, 500), "S(CMP,M,C PQ500,1,0,Y");
  assert_text_equal(cutting({{"Cut", "None"}}, 1, 5), "S(CMP,M,T PQ5,0,0,Y");
  assert_text_equal(cutting({{"Cut", "Job"}}, 2, 5), "S(CMP,M,T PQ5,0,0,Y S(CMP,M,C PQ5,0,0,Y");
  assert_text_equal(cutting({{"Cut", "Page"}, {"CutEvery", "3"}}, 2, 7),
                    "S(CMP,M,C PQ6,3,0,Y S(CMP,M,T PQ1,0,0,Y "
                    "S(CMP,M,C PQ2,0,0,Y S(CMP,M,C PQ3,3,0,Y S(CMP,M,C PQ2,0,0,Y");
  for (const Choice& every : epson("c4000").find_option("CutEvery")->choices) {
    const int count = parse_int(every.keyword).value_or(0);
    assert_text_equal(cutting({{"Cut", "Page"}, {"CutEvery", every.keyword}}, 1, 2 * count),
                      concat("S(CMP,M,C PQ", 2 * count, ',', count, ",0,Y"));
  }
}

TEST(a_label_whose_cut_is_settled_leaves_at_once) {
  const Model& model = epson("c4000");
  const Settings settings(model, {{"Cut", "Page"}});
  Recorder recorder(model, settings);
  recorder.encoder->start_page(dot_page(model, settings), 1);
  assert_true(recorder.stream.ends_with("^XZ"));
}

TEST(only_paper_without_marks_has_a_free_length) {
  assert_true(layout_of({}, "4inRoll").stock.form == Form::roll);
  assert_true(layout_of({{"MediaTracking", "Mark"}}, "4inRoll").stock.form == Form::label);
  assert_true(layout_of({{"MediaForm", "DieCut"}}, "4inRoll").stock.form == Form::label);
  assert_true(layout_of({}, "Custom.50x50mm").stock.form == Form::label);
  assert_true(layout_of({{"MediaTracking", "None"}}, "Custom.50x50mm").stock.form == Form::roll);
  assert_true(layout_of({{"MediaTracking", "None"}}, "4x6in").stock.form == Form::label);
}

TEST(a_short_page_on_a_roll_is_padded) {
  const Model& model = epson("c6000a");
  for (const auto& [cut, length] : OptionValues{{"None", "189"}, {"Job", "354"}}) {
    const Settings settings(model, {{"Cut", cut}});
    Page page = dot_page(model, settings, "2inRoll");
    page.dots.set_height(page.length = 1);
    assert_text_equal(only(as_text(encode(model, settings, {page})), {"S(CLS,L"}),
                      "S(CLS,L," + length);
  }
}

TEST(a_refused_page_writes_nothing) {
  const Model& model = epson("c6000a");
  const Settings settings(model);
  Recorder recorder(model, settings);
  Encoder& encoder = *recorder.encoder;
  Page page = dot_page(model, settings, "2inRoll");
  encoder.start_page(page, 1);
  encoder.finish_page(false);
  recorder.stream.clear();
  assert_error(encoder.start_page(page, 0), "0 copies");
  assert_error(encoder.start_page(page, 100'000'000), "1 to 99999999");
  assert_error(encoder.start_page(dot_page(model, settings, "Custom.50x10mm"), 1), "Cut=None");
  page.dots.set_height(page.length = 14401);
  assert_error(encoder.start_page(page, 1), "at most 609.6 mm");
  encoder.finish_page(true);
  assert_text_equal(recorder.stream, "");
}

TEST(models_offer_only_what_they_have) {
  assert_null(epson("c6500p").find_option("Cut"));
  assert_null(epson("c6500a").find_option("Peel"));
  assert_null(epson("c6000p").find_stock("1x1in"));
  assert_null(epson("c8000").find_stock("8x10in"));
  assert_int_equal(epson("c6500a").head_dots, 5006);
  assert_error(job(epson("c8000"), {{"MediaType", "Wristband"}}), "MediaType cannot be");
  assert_error(job(epson("c4000"), {{"MediaType", "Glossy"}, {"PrintQuality", "Speed"}}),
               "cannot combine");
  assert_error(job(epson("c8000"), {{"MediaForm", "DieCut"}, {"MediaTracking", "None"}}),
               "cannot combine");
  const Model& narrow = epson("c4000");
  assert_error(narrow.driver->layout(Settings(narrow), {epson("c6500a").stock("8x10in")}),
               "8 x 10 in");
}
