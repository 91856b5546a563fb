#include "support/round_trip.hpp"

#include "printers/brother_pj/emulator/emulator.hpp"
#include "printers/brother_pj/models.hpp"
#include "printers/brother_pj/parser/parser.hpp"
// Last, for cmocka.
#include "support/check.hpp"

namespace platen::test {
namespace {

constexpr int kPj822 = 0;
constexpr int kPj823 = 1;
constexpr const char* kLanguages[] = {"ESCP", "Raster"};

Rig rig(int model, const char* language) {
  return {brother_pj::models()[model],
          brother_pj::make_parser,
          brother_pj::make_emulator,
          {{"CommandSet", language}}};
}

TEST(random_bitmaps_survive) {
  for (const char* language : kLanguages) {
    check_random_bitmaps(rig(kPj823, language), "Custom.210x40mm");
  }
  check_random_bitmaps(rig(kPj822, "Raster"), "Custom.216x40mm");
}

TEST(raster_frames_survive_on_every_stock) {
  // The models without a CommandSet option must choose Raster by themselves.
  for (int model = 0; model < std::ssize(brother_pj::models()); ++model) {
    check_frames_on_every_stock(rig(model, "Raster"));
  }
}

// Most pages start inside the line buffer, so they are compared on the whole paper.
void check_legacy_frames(const Rig& printer) {
  for (const Stock& stock : printer.model.stocks) {
    Page page = printer.page(stock.keyword, random_bitmap({2880, 200}, 1));
    page.dots.draw(frame(page.dots.size()), 0, 0);
    const Printout printout = printer.print({page});
    assert_int_equal(printout.sheets.size(), 1);
    const auto& paper = std::get<Bitmap>(printout.sheets[0].ink);
    assert_true(paper.ink_bounds() == page.layout.printable);
    assert_true(paper.cropped(page.layout.printable) == page.dots);
  }
}

TEST(legacy_frames_land_where_their_layout_says) {
  for (const int model : {kPj822, kPj823}) check_legacy_frames(rig(model, "ESCP"));
}

TEST(a_cancelled_job_leaves_the_next_whole) {
  for (const char* language : kLanguages) {
    check_cancel_anywhere(rig(kPj823, language), "Custom.210x26mm");
  }
}

TEST(blank_pages_come_out) {
  for (const char* language : kLanguages) {
    const Rig printer = rig(kPj823, language);
    assert_int_equal(printer.print({printer.page("A4", {})}, 2).sheets.size(), 2);
  }
}

TEST(a_job_may_change_language) {
  const Rig printer = rig(kPj823, "Auto");
  const Bitmap dots = random_bitmap({300, 200}, 1);
  const Page legacy = printer.page("A4", dots);
  const Page raster = page_of(printer.model, printer.settings(), "A4", dots, Resolution{300, 300});
  const std::vector pages{legacy, raster, legacy};
  const Printout printout = printer.print(pages);
  assert_int_equal(printout.sheets.size(), 3);
  for (int i = 0; i < 3; ++i) check_same_dots(printout.sheets[i], pages[i]);
}

}  // namespace
}  // namespace platen::test
