#include "support/round_trip.hpp"

#include "base/text.hpp"
#include "printers/brother_ql/emulator/emulator.hpp"
#include "printers/brother_ql/models.hpp"
#include "printers/brother_ql/parser/parser.hpp"
// Last, for cmocka.
#include "support/check.hpp"

namespace platen::test {
namespace {

constexpr const char* kLanguages[] = {"ESCP", "Raster"};

Rig rig(const char* language) {
  return {brother_ql::models().front(),
          brother_ql::make_parser,
          brother_ql::make_emulator,
          {{"CommandSet", language}}};
}

TEST(random_bitmaps_survive) {
  for (const char* language : kLanguages) {
    for (const char* size : {"62x29mm", "102x51mm", "38mmRoll"}) {
      check_random_bitmaps(rig(language), size);
    }
  }
}

TEST(frames_survive_on_every_stock) {
  for (const char* language : kLanguages) check_frames_on_every_stock(rig(language));
}

TEST(raster_only_models_print_and_cut) {
  int checked = 0;
  for (const Model& model : brother_ql::models()) {
    if (model.find_option("CommandSet") != nullptr) continue;
    const Rig printer{model, brother_ql::make_parser, brother_ql::make_emulator};
    check_frames_on_every_stock(printer);
    check_cut_counts(printer, "62x29mm");
    const auto length = static_cast<int>(model.custom_sizes.max_length.value);
    for (const std::string& size :
         {std::string("Custom.12x13mm"), concat("Custom.12x", length, "mm")}) {
      assert_int_equal(printer.print({printer.page(size, frame({9, 9}))}).sheets.size(), 1);
    }
    ++checked;
  }
  assert_int_equal(checked, 8);
}

TEST(cuts_are_counted) {
  for (const char* language : kLanguages) check_cut_counts(rig(language), "62x29mm");
}

TEST(a_cancelled_job_leaves_the_next_whole) {
  for (const char* language : kLanguages) check_cancel_anywhere(rig(language), "12mmRound");
}

TEST(blank_pages_come_out) {
  for (const char* language : kLanguages) {
    const Rig printer = rig(language);
    assert_int_equal(printer.print({printer.page("62x29mm", {})}, 2).sheets.size(), 2);
  }
}

TEST(three_metres_of_tape_survive) {
  const Rig printer = rig("Auto");
  const Page page = printer.page("Custom.12x3000mm", random_bitmap({106, 35363}, 1));
  check_same_dots(printer.print({page}).sheets.at(0), page);
}

TEST(cuts_keep_their_places_when_a_job_changes_language) {
  Rig printer = rig("Auto");
  printer.options.emplace_back("CutEvery", "2");
  for (const int long_page : {1, 2}) {
    std::vector pages(5, printer.page("12mmRoll", frame({30, 30})));
    pages[long_page] = printer.page("Custom.12x300mm", frame({30, 3400}));
    const Printout printout = printer.print(pages);
    assert_int_equal(printout.sheets.size(), 5);
    for (int i = 0; i < 5; ++i) {
      check_same_dots(printout.sheets[i], pages[i]);
      assert_int_equal(printout.sheets[i].cut != Cut::none, i == 1 || i >= 3);
    }
  }
}

}  // namespace
}  // namespace platen::test
