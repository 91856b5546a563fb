#include <algorithm>
#include <cmath>
#include <random>
#include <string>

#include "image/symbols/scene.hpp"
#include "linear/examples.hpp"

#include "support/check.hpp"

namespace platen::test {
namespace {

using symbols::Patch;

// A grey page with two pixels to a dot. A turned one swaps x and y in all that is drawn on it.
class Sheet {
 public:
  Sheet(Size dots, bool turned = false)
      : turned_(turned),
        dots_(turned ? Size{dots.height, dots.width} : dots),
        rows_(2 * dots_.height, Bytes(2 * dots_.width, kWhite)) {}

  void fill(double left, double right, Dots top, Dots bottom, Byte grey = 0) {
    for (int x = static_cast<int>(2 * left); x < 2 * right; ++x) {
      const double cover = std::min(2 * right, x + 1.0) - std::max<double>(2 * left, x);
      for (int y = 2 * top; y < 2 * bottom; ++y) {
        Byte& pixel = turned_ ? rows_.at(x).at(y) : rows_.at(y).at(x);
        pixel = static_cast<Byte>(nearest_dot(pixel + (grey - pixel) * cover));
      }
    }
  }

  // On rows 10 to 40. Returns where they end.
  double bars(std::string_view widths, double left, double module) {
    for (std::size_t index = 0; index < widths.size(); ++index) {
      const double right = left + (widths[index] - '0') * module;
      if (index % 2 == 0) fill(left, right, 10, 40);
      left = right;
    }
    return left;
  }

  std::vector<Patch> snap(bool page_goes_on = false, Dots shift = 0) const {
    std::vector<const Byte*> rows(rows_.size());
    std::transform(rows_.begin(), rows_.end(), rows.begin(), [](auto& row) { return row.data(); });
    const Bytes white(2 * dots_.width, kWhite);
    return symbols::snap_linear_symbols({rows,
                                         white.data(),
                                         0,
                                         2 * dots_.width,
                                         page_goes_on,
                                         false,
                                         {406, 406},
                                         {{0.5, shift}, {0.5, shift}},
                                         dots_});
  }

  // The patches on a white page that is not turned.
  Bitmap snapped() const {
    Bitmap page(dots_.width, dots_.height);
    for (const Patch& patch : snap()) page.paste(patch.dots, patch.left, patch.top);
    if (!turned_) return page;
    Bitmap upright(dots_.height, dots_.width);
    for (Dots y = 0; y < dots_.height; ++y) {
      for (Dots x = 0; x < dots_.width; ++x) upright.set(y, x, page.get(x, y));
    }
    return upright;
  }

 private:
  bool turned_;
  Size dots_;
  std::vector<Bytes> rows_;
};

// The widths along row 25, in modules of so many dots, with '?' for one that is not whole.
std::string widths_on(const Bitmap& page, Dots module) {
  const Rect ink = page.ink_bounds();
  std::string widths;
  for (Dots start = ink.left, x = start + 1; x <= ink.right(); ++x) {
    if (x < ink.right() && page.get(x, 25) == page.get(start, 25)) continue;
    widths += (x - start) % module == 0 ? static_cast<char>('0' + (x - start) / module) : '?';
    start = x;
  }
  return widths;
}

}  // namespace

TEST(modules_become_the_nearest_whole_dots_about_the_same_middle) {
  for (const std::string_view widths : kExamples) {
    for (const double module : {1.0, 1.5, 2.0, 2.4, 2.7, 4.2}) {
      for (const bool turned : {false, true}) {
        Sheet sheet({560, 50}, turned);
        const double end = sheet.bars(widths, 60.3, module);
        const Bitmap page = sheet.snapped();
        const Rect ink = page.ink_bounds();
        assert_text_equal(widths_on(page, nearest_dot(module)), widths);
        assert_true(std::abs(ink.left + ink.right() - (60.3 + end)) <= 1.5);
        assert_true(ink.top == 10 && ink.bottom() == 40);
      }
    }
  }
}

TEST(a_wide_space_beside_narrow_elements_is_no_quiet_zone) {
  const std::string_view widths = "11122211312211332111123411111111212211143211113222211312111";
  for (int tenths = 0; tenths < 10; ++tenths) {
    Sheet sheet({300, 50});
    sheet.bars(widths, 60 + tenths / 10.0, 1.165);
    assert_text_equal(widths_on(sheet.snapped(), 1), widths);
  }
}

TEST(a_symbol_on_whole_dots_stays_put_even_without_quiet_zones) {
  Sheet sheet({79 * 3, 50});
  sheet.bars(kCode128, 0, 3);
  assert_text_equal(widths_on(sheet.snapped(), 3), kCode128);
}

TEST(a_symbol_shrinks_rather_than_crowd_a_frame) {
  for (const double gap : {10, 28}) {
    Sheet sheet({400, 50});
    const double end = sheet.bars(kCode128, 60, 2.8);
    sheet.fill(58 - gap, 60 - gap, 0, 50);
    sheet.fill(end + gap, end + gap + 2, 0, 50);
    assert_text_equal(widths_on(sheet.snapped(), 2), kCode128);
    const Rect area = sheet.snap().at(0).area();
    assert_true(area.left >= 60 - gap && area.right() <= end + gap);
  }
}

TEST(a_fine_symbol_grows_away_from_its_neighbour) {
  Sheet sheet({400, 50});
  sheet.fill(0, 40, 38, 39);
  sheet.bars(kCode128, 60, 1.5);
  assert_text_equal(widths_on(sheet.snapped(), 2), kCode128);
  assert_int_equal(sheet.snapped().ink_bounds().left, 60);
}

TEST(a_fine_symbol_without_room_is_thresholded_in_place) {
  Sheet sheet({150, 50});
  sheet.bars(kCode128, 10, 1.6);
  assert_true((sheet.snapped().ink_bounds() == Rect{10, 10, 126, 30}));
}

TEST(two_symbols_do_not_grow_into_one_gap) {
  Sheet sheet({500, 50});
  sheet.bars(kCode128, sheet.bars(kCode128, 60, 1.5) + 45, 1.5);
  const std::vector<Patch> patches = sheet.snap();
  assert_int_equal(patches.size(), 2);
  assert_true(patches[0].dots.width() >= 2 * 79 && patches[1].dots.width() >= 2 * 79);
  assert_true(patches[1].left - patches[0].area().right() >= 18);
}

TEST(bearer_bars_are_left_alone) {
  Sheet sheet({400, 50});
  const double end = sheet.bars(kItf, 60, 3.3);
  sheet.fill(20, end + 40, 4, 10);
  sheet.fill(20, end + 40, 40, 46);
  assert_text_equal(widths_on(sheet.snapped(), 3), kItf);
  const Rect area = sheet.snap().at(0).area();
  assert_true(area.top == 10 && area.bottom() == 40);
}

TEST(a_symbol_stays_between_the_ends_of_its_bearer_bars) {
  for (const int overhang : {0, 30}) {
    Sheet sheet({400, 50});
    const double end = sheet.bars(kItf, 60, 2.7);
    sheet.fill(60 - overhang, end + overhang, 4, 10);
    assert_text_equal(widths_on(sheet.snapped(), overhang == 0 ? 2 : 3), kItf);
  }
}

TEST(an_ean_is_not_moved_away_from_its_add_on) {
  for (const int gap : {9, 20}) {
    Sheet sheet({500, 50});
    sheet.bars("1122221112122", sheet.bars(kEan13, 60, 2.4) + gap * 2.4, 2.4);
    assert_int_equal(sheet.snap().size(), gap == 9 ? 0 : 1);
  }
}

TEST(a_symbol_with_something_across_it_is_left_alone) {
  Sheet sheet({400, 50});
  sheet.bars(kCode128, 60, 2.4);
  sheet.fill(100, 130, 22, 28);
  assert_true(sheet.snap().empty());
}

TEST(a_symbol_at_the_open_end_of_a_scene_is_left_for_another) {
  Sheet sheet({400, 50}, true);
  sheet.bars(kItf, 2, 2.4);
  assert_int_equal(sheet.snap(false).size(), 1);
  assert_true(sheet.snap(true).empty());
}

TEST(patches_stay_on_the_page_whatever_is_drawn) {
  std::mt19937 random(1);
  const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
  int patches = 0;
  for (int round = 0; round < 300; ++round) {
    const bool turned = round % 2 == 1;
    const Size size{300, 40 + below(12)};
    Sheet sheet(size, turned);
    sheet.bars(kExamples.at(below(kExamples.size())), below(40), 0.5 + below(200) / 100.0);
    for (int blots = below(4); blots > 0; --blots) {
      const int left = below(290);
      const int top = below(size.height - 5);
      sheet.fill(left, left + below(10), top, top + below(6), below(256));
    }
    for (const Patch& patch : sheet.snap(round % 3 == 0, below(60) - 30)) {
      const Rect area = patch.area();
      assert_true(area.left >= 0 && area.right() <= (turned ? size.height : size.width));
      assert_true(area.top >= 0 && area.bottom() <= (turned ? size.width : size.height));
      ++patches;
    }
  }
  assert_true(patches > 100);
}

}  // namespace platen::test
