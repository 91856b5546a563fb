#include "support/round_trip.hpp"

#include <algorithm>

#include "support/check.hpp"

namespace platen::test {
namespace {

int counted_pages(Parser& parser, ByteView stream) {
  int pages = 0;
  CommandSplitter splitter(parser, [&](const Command& command, ByteView) {
    assert_false(command.role == Role::unknown);
    pages += command.pages;
  });
  splitter.feed(stream);
  splitter.finish();
  return pages;
}

Page page_with_patch(const Rig& rig, std::string_view page_size, Rect patch, unsigned seed) {
  Page page = rig.page(page_size, {});
  page.dots.draw(random_bitmap(patch.size(), seed), patch.left, patch.top);
  return page;
}

}  // namespace

Page Rig::page(std::string_view page_size, const Bitmap& dots) const {
  return page_of(model, settings(), page_size, dots);
}

Printout Rig::print(const std::vector<Page>& pages, int copies) const {
  return print_stream(encode(model, settings(), pages, copies), pages.front().layout.stock);
}

Printout Rig::print_stream(ByteView stream, const Stock& loaded) const {
  Printout printout;
  emulate(*make_parser(), *make_emulator({model, loaded, head_dots}, printout), stream);
  return printout;
}

void check_same_dots(const Sheet& sheet, const Page& page) {
  const std::string& stock = page.layout.stock.label;
  const Bitmap printed = printed_dots(sheet);
  assert_true(sheet.dpi == page.layout.dpi);
  // A printer may have more room than the catalogue uses, but never less.
  const Rect room{0, 0, printed.width(), printed.height()};
  if (room.width < page.dots.width() || room.height < page.dots.ink_bounds().bottom()) {
    fail_msg("%s: only %d x %d dots are printable", stock.c_str(), room.width, room.height);
  }
  if (printed != page.dots.cropped(room)) fail_msg("%s: the dots differ", stock.c_str());
}

void check_random_bitmaps(const Rig& rig, std::string_view page_size) {
  const Size full = rig.page(page_size, {}).dots.size();
  unsigned seed = 0;
  for (const Dots width : {1, 7, 8, 9, 63, 65, 129, 257, full.width - 1, full.width}) {
    const Size size{std::min(width, full.width), std::min(full.height, 1 + width * 7 % 311)};
    const Dots spare_x = full.width - size.width;
    const Dots spare_y = full.height - size.height;
    for (const int third : {0, 1, 3}) {
      const Rect patch{spare_x * third / 3, spare_y * third / 3, size.width, size.height};
      const Page page = page_with_patch(rig, page_size, patch, ++seed);
      const Printout printout = rig.print({page});
      assert_int_equal(printout.sheets.size(), 1);
      check_same_dots(printout.sheets[0], page);
    }
  }
  const Page page = rig.page(page_size, random_bitmap(full, ++seed));
  check_same_dots(rig.print({page}).sheets.at(0), page);
}

void check_frames_on_every_stock(const Rig& rig) {
  assert_false(rig.model.stocks.empty());
  for (const Stock& stock : rig.model.stocks) {
    Page page = rig.page(stock.keyword, {});
    page.dots = frame(page.dots.size());
    const Printout printout = rig.print({page});
    assert_int_equal(printout.sheets.size(), 1);
    check_same_dots(printout.sheets[0], page);
  }
}

void check_cut_counts(const Rig& rig, std::string_view page_size) {
  const auto check = [&](const char* cut, const char* every, int expected) {
    Rig cutting = rig;
    cutting.options.emplace_back("Cut", cut);
    cutting.options.emplace_back("CutEvery", every);
    const Page page = cutting.page(page_size, frame({40, 40}));
    for (const Bytes& stream : {encode(rig.model, cutting.settings(), std::vector(5, page)),
                                encode(rig.model, cutting.settings(), {page}, 5)}) {
      assert_int_equal(cutting.print_stream(stream, page.layout.stock).cuts(), expected);
      assert_int_equal(counted_pages(*rig.make_parser(), stream), 5);
    }
  };
  check("Page", "1", 5);
  check("Page", "2", 3);
  check("Job", "1", 1);
  check("None", "1", 0);
}

void check_cancel_anywhere(const Rig& rig, std::string_view page_size) {
  const Page cancelled = page_with_patch(rig, page_size, {5, 3, 60, 55}, 1);
  const Page next = page_with_patch(rig, page_size, {0, 0, 90, 70}, 2);
  const Bytes next_job = encode(rig.model, rig.settings(), {next});
  const auto parser = rig.make_parser();
  Bytes sent;
  CommandSplitter splitter(*parser, [&](const Command&, ByteView bytes) {
    append(sent, bytes);
    Bytes stream = sent;
    append(stream, parser->abandon());
    append(stream, next_job);
    const Printout printout = rig.print_stream(stream, next.layout.stock);
    assert_false(printout.sheets.empty());
    check_same_dots(printout.sheets.back(), next);
  });
  splitter.feed(encode(rig.model, rig.settings(), {cancelled, cancelled}));
  splitter.finish();
}

}  // namespace platen::test
