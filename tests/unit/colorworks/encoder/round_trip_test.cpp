#include "support/round_trip.hpp"

#include "colorworks/encoder/catalogue.hpp"
#include "printers/colorworks/emulator/emulator.hpp"
#include "printers/colorworks/parser/parser.hpp"
// This one last.
#include "support/check.hpp"

using namespace platen;
using namespace platen::test;

namespace {

Rig rig_of(const Model& model, OptionValues options = {}) {
  return {model, colorworks::make_parser, colorworks::make_emulator, std::move(options)};
}

Picture gradient(Size size, int blue) {
  Picture picture = Picture::white(size);
  for (Dots y = 0; y < 40; ++y) {
    for (Dots x = 0; x < size.width; ++x) {
      const auto pixel = picture.pixel(x, y * (size.height - 1) / 39);
      pixel[0] = low_byte(x);
      pixel[1] = low_byte(y);
      pixel[2] = low_byte(blue);
    }
  }
  return picture;
}

Page colour_page(const Rig& rig, int blue) {
  Page page = rig.page("1x1in", {});
  page.png = encode_png(gradient(page.dots.size(), blue), {page.layout.dpi});
  page.dots = {};
  return page;
}

}  // namespace

TEST(random_bitmaps_survive_in_both_codings_and_resolutions) {
  for (const char* coding : {"Z64", "Hex"}) {
    for (const char* resolution : {"300dpi", "600dpi"}) {
      const Rig rig = rig_of(epson("c4000"), {{"Compression", coding}, {"Resolution", resolution}});
      check_random_bitmaps(rig, "Custom.53x60mm");
    }
  }
}

TEST(frames_survive_on_every_stock) {
  for (const Model& model : colorworks::models()) {
    check_frames_on_every_stock(rig_of(model, {{"Resolution", "300dpi"}}));
  }
  check_frames_on_every_stock(rig_of(epson("c4000")));
}

TEST(the_largest_label_of_every_model_survives) {
  for (const Model& model : colorworks::models()) {
    const CustomSizes& sizes = model.custom_sizes;
    const Rig rig = rig_of(model);
    Page page =
        rig.page(concat("Custom.", sizes.max_width.value, 'x', sizes.max_length.value, "mm"), {});
    page.dots = frame(page.dots.size());
    check_same_dots(rig.print({page}).sheets.at(0), page);
  }
}

TEST(the_emulator_takes_every_choice) {
  for (const char* name : {"c4000", "c6000p"}) {
    for (const Option& option : epson(name).options) {
      for (const Choice& choice : option.choices) {
        const Rig rig = rig_of(epson(name), {{option.keyword, choice.keyword}});
        const Page page = rig.page("2x1in", frame({30, 30}));
        check_same_dots(rig.print({page}).sheets.at(0), page);
      }
    }
  }
}

TEST(cuts_fall_where_the_plan_puts_them) {
  check_cut_counts(rig_of(epson("c6000a")), "1x1in");
  for (int every = 1; every <= 5; ++every) {
    for (int copies = 1; copies <= 7; ++copies) {
      const Rig rig = rig_of(
          epson("c4000"), {{"Cut", "Page"}, {"CutEvery", concat(every)}, {"Resolution", "300dpi"}});
      const Printout printout = rig.print(std::vector(3, rig.page("1x1in", {})), copies);
      assert_int_equal(printout.sheets.size(), 3 * copies);
      for (int label = 1; label <= 3 * copies; ++label) {
        assert_int_equal(printout.sheets[label - 1].cut != Cut::none,
                         label % every == 0 || label == 3 * copies);
      }
    }
  }
}

TEST(colour_and_black_pages_mix_in_one_job) {
  const Rig rig =
      rig_of(epson("c4000"), {{"Resolution", "300dpi"}, {"Cut", "Page"}, {"CutEvery", "2"}});
  const Page black = page_of(rig.model, rig.settings(), "1x1in", frame({600, 600}), {{600, 600}});
  const Printout printout = rig.print({colour_page(rig, 10), black, colour_page(rig, 200)}, 3);
  assert_int_equal(printout.sheets.size(), 9);
  assert_int_equal(printout.cuts(), 5);
  for (int copy = 0; copy < 3; ++copy) {
    assert_true(std::get<Picture>(printout.sheets[copy].ink) == gradient({300, 300}, 10));
    check_same_dots(printout.sheets[3 + copy], black);
    assert_true(std::get<Picture>(printout.sheets[6 + copy].ink) == gradient({300, 300}, 200));
  }
}

TEST(a_cancelled_job_leaves_the_next_one_whole) {
  check_cancel_anywhere(rig_of(epson("c4000")), "1x1in");
}
