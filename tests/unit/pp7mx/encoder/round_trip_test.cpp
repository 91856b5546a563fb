#include "support/round_trip.hpp"

#include <array>
#include <bit>

#include "base/text.hpp"
#include "printers/pp7mx/emulator/emulator.hpp"
#include "printers/pp7mx/models.hpp"
#include "printers/pp7mx/parser/parser.hpp"
// Last, as it asks.
#include "support/check.hpp"

namespace platen::test {
namespace {

constexpr std::string_view kShortReceipt = "Custom.80x50mm";
constexpr std::array kImageCommands{"BitImage", "Raster"};

Rig rig(OptionValues options, Dots head = 576) {
  options.emplace_back("HeadWidth", concat(head));
  return {pp7mx::models().front(), pp7mx::make_parser, pp7mx::make_emulator, options, head};
}

Page page_with(const Rig& printer, const Bitmap& dots) {
  Page page = printer.page(kShortReceipt, dots);
  page.dots.set_height(dots.height());
  page.length = dots.height();
  return page;
}

// Returns how many dots were added. Each must touch a lone dot above it or to its left, in a
// run of eight that spelt DLE; no dot may be lost.
int defused_dots(const Bitmap& printed, const Bitmap& wanted, bool raster) {
  const Bitmap expected = wanted.cropped({0, 0, printed.width(), printed.height()});
  assert_true(printed.height() >= wanted.height());
  int added = 0;
  for (Dots y = 0; y < printed.height(); ++y) {
    for (int byte = 0; byte < printed.row_bytes(); ++byte) {
      assert_int_equal(expected.row(y)[byte] & ~printed.row(y)[byte], 0);
      for (Byte extra = printed.row(y)[byte] ^ expected.row(y)[byte]; extra != 0;
           extra &= extra - 1) {
        const Dots x = byte * 8 + 7 - std::countr_zero(extra);
        const Bitmap run = expected.cropped(raster ? Rect{x - 4, y, 8, 1} : Rect{x, y - 4, 1, 8});
        assert_true(run.ink_bounds() == (raster ? Rect{3, 0, 1, 1} : Rect{0, 3, 1, 1}));
        ++added;
      }
    }
  }
  return added;
}

TEST(random_bitmaps_survive_but_for_defused_dots) {
  unsigned seed = 0;
  for (const std::string command : kImageCommands) {
    const Rig printer = rig({{"ImageCommand", command}});
    for (const Dots width : {1, 7, 8, 9, 63, 65, 129, 257, 575, 576}) {
      for (const Dots left : {0, (576 - width) / 3, 576 - width}) {
        Bitmap dots(576, 1 + width * 7 % 311);
        dots.draw(random_bitmap({width, dots.height()}, ++seed), left, 0);
        const Bitmap printed = printed_dots(printer.print({page_with(printer, dots)}).sheets.at(0));
        assert_in_range(defused_dots(printed, dots, command == "Raster"), 0,
                        1 + dots.bytes().size() / 500);
        assert_in_range(printed.height(), dots.height(), dots.height() + 23);
      }
    }
  }
}

TEST(a_picture_of_drawer_commands_opens_no_drawer) {
  const Bytes pulse = hex("10 14 01 00 01 10 04 01");
  for (const std::string command : kImageCommands) {
    const bool raster = command == "Raster";
    Bitmap dots(576, 24);
    for (int bit = 0; bit < 576 * 24; ++bit) {
      const bool black = (pulse[bit / 8 % pulse.size()] & (0x80 >> bit % 8)) != 0;
      dots.set(raster ? bit % 576 : bit / 24, raster ? bit / 576 : bit % 24, black);
    }
    const Rig printer = rig({{"ImageCommand", command}});
    const Printout printout = printer.print({page_with(printer, dots)});
    assert_true(printout.events.empty());
    // Of 432 commands, a third span two columns, where a bit image is split.
    assert_int_equal(defused_dots(printed_dots(printout.sheets.at(0)), dots, raster),
                     raster ? 432 : 288);
  }
}

TEST(frames_survive_on_every_stock_and_head) {
  for (const char* command : kImageCommands) {
    for (const Dots head : {576, 512, 384}) {
      check_frames_on_every_stock(rig({{"ImageCommand", command}}, head));
    }
  }
}

TEST(frames_survive_on_custom_widths) {
  const Rig printer = rig({});
  for (const int width : {40, 57, 60, 72, 76, 80}) {
    Page page = printer.page(concat("Custom.", width, "x30mm"), {});
    page.dots = frame(page.dots.size());
    check_same_dots(printer.print({page}).sheets.at(0), page);
  }
}

TEST(uncut_pages_join_without_a_seam) {
  for (const char* command : kImageCommands) {
    for (const char* cut : {"Job", "None"}) {
      const Rig printer = rig({{"ImageCommand", command}, {"Cut", cut}});
      std::vector<Page> pages;
      Page whole = page_with(printer, Bitmap(576, 0));
      for (const Dots height : {25, 47, 48, 100, 24, 71}) {
        pages.push_back(page_with(printer, frame({height, height})));
        for (int copy = 0; copy < 3; ++copy) {
          whole.dots.set_height(whole.dots.height() + height);
          whole.dots.draw(pages.back().dots, 0, whole.dots.height() - height);
        }
      }
      const Printout printout = printer.print(pages, 3);
      assert_int_equal(printout.sheets.size(), 1);
      check_same_dots(printout.sheets[0], whole);
    }
  }
}

TEST(marked_tickets_keep_their_pitch) {
  const Rig printer = rig({{"MediaTracking", "Mark"}, {"Cut", "Page"}, {"CutEvery", "2"}});
  Page ticket = printer.page(kShortReceipt, {});
  ticket.dots = frame(ticket.dots.size());
  const Printout printout = printer.print({ticket}, 3);
  assert_int_equal(printout.sheets.size(), 2);
  Bitmap two(576, 800);
  two.draw(ticket.dots, 0, 0);
  two.draw(ticket.dots, 0, 400);
  assert_true(printed_dots(printout.sheets[0]) == two);
  assert_true(printed_dots(printout.sheets[1]) == two.cropped({0, 0, 576, 400}));
}

TEST(a_blank_page_comes_out) {
  const Rig printer = rig({});
  const Printout printout = printer.print({printer.page(kShortReceipt, {})});
  assert_true(printed_dots(printout.sheets.at(0)) == Bitmap(576, 400));
}

TEST(cuts_are_counted_and_cancels_are_clean) {
  for (const char* command : kImageCommands) {
    check_cut_counts(rig({{"ImageCommand", command}}), kShortReceipt);
    check_cancel_anywhere(rig({{"ImageCommand", command}}), kShortReceipt);
  }
}

}  // namespace
}  // namespace platen::test
