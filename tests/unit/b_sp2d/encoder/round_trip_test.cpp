#include "support/round_trip.hpp"

#include "printers/b_sp2d/emulator/emulator.hpp"
#include "printers/b_sp2d/models.hpp"
#include "printers/b_sp2d/parser/parser.hpp"
// Last, as its macros clash with C++ headers.
#include "support/check.hpp"

namespace platen::b_sp2d {
namespace {

using namespace test;

Rig rig_with(OptionValues options = {}) {
  return {models().front(), make_parser, make_emulator, std::move(options), std::nullopt};
}

TEST(random_bitmaps_survive) {
  for (const char* size :
       {"48x40mm", "48x160mm", "48mmRoll", "Custom.25x7mm", "Custom.31x33.3mm", "Custom.58x40mm"}) {
    check_random_bitmaps(rig_with(), size);
  }
}

TEST(frames_survive_on_every_stock) {
  for (const char* tracking : {"Auto", "Mark", "None"}) {
    check_frames_on_every_stock(rig_with({{"MediaTracking", tracking}}));
  }
}

TEST(a_label_prints_where_its_layout_says) {
  const Rig rig = rig_with();
  const Page page = rig.page("Custom.58x40mm", frame({9, 9}));
  assert_true(rig.print({page}).sheets.at(0).printable == page.layout.printable);
}

TEST(receipts_of_any_length_have_no_seam) {
  const Rig rig = rig_with();
  for (const Dots length : {1, 79, 81, 3999, 4000, 4001, 4081, 8003, 24000}) {
    Page page = rig.page("48mmRoll", {});
    page.length = length;
    for (const Bitmap& dots : {frame({384, length}), random_bitmap({384, length}, length)}) {
      page.dots = dots;
      const Printout printout = rig.print({page});
      assert_int_equal(printout.sheets.size(), 1);
      assert_true(printout.sheets[0].printable.height >= length);
      check_same_dots(printout.sheets[0], page);
    }
  }
}

TEST(every_copy_of_every_page_comes_out_once) {
  for (const char* method : {"Resend", "Count"}) {
    const Rig rig = rig_with({{"CopyMethod", method}, {"Density", "-2"}, {"PrintPosition", "0"}});
    const std::vector pages{rig.page("", frame({50, 50})), rig.page("", {})};
    const Printout printout = rig.print(pages, 3);
    assert_int_equal(printout.sheets.size(), 6);
    for (int sheet = 0; sheet < 6; ++sheet)
      check_same_dots(printout.sheets[sheet], pages[sheet / 3]);
    assert_int_equal(printout.cuts(), 0);
  }
}

TEST(a_cancelled_job_leaves_the_next_one_clean) {
  check_cancel_anywhere(rig_with({{"Density", "3"}, {"AlignFeed", "On"}}), "48x40mm");
}

}  // namespace
}  // namespace platen::b_sp2d
