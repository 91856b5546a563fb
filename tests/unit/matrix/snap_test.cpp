#include <cmath>
#include <random>

#include "matrix/canvas.hpp"
#include "support/fixtures.hpp"

#include "support/check.hpp"

namespace platen::test {
namespace {

constexpr Size kPage{160, 160};

std::vector<Bitmap> all_symbols() {
  return {qr_code(), data_matrix(), rectangular_data_matrix(), large_data_matrix()};
}

// Checks that the one patch holds `cells` at `dots` a cell, and says where on the page.
Rect expect_redrawn(const Canvas& canvas, const Bitmap& cells, int dots) {
  const auto patches = canvas.snap();
  assert_int_equal(patches.size(), 1);
  const Rect ink = patches[0].dots.ink_bounds();
  assert_true(patches[0].dots.cropped(ink) == enlarged(cells, dots));
  return {patches[0].left + ink.left, patches[0].top + ink.top, ink.width, ink.height};
}

Canvas page_with(const Bitmap& cells, double cell, double corner = 20.3) {
  Canvas canvas(kPage);
  canvas.draw(cells, corner, corner, cell);
  return canvas;
}

void draw_frame(Canvas& canvas, Rect inside) {
  canvas.paint(kBlack, [&](double x, double y) {
    return x < inside.left || x > inside.right() || y < inside.top || y > inside.bottom();
  });
}

}  // namespace

TEST(every_kind_is_redrawn_in_place_in_every_rotation) {
  for (const Bitmap& upright : all_symbols()) {
    for (int turns = 0; turns < 4; ++turns) {
      for (const auto& [cell, dots] : {std::pair{1.5, 2}, {2.1, 2}, {2.6, 3}, {3.3, 3}}) {
        const Bitmap cells = turned(upright, turns);
        const double corner = 20 + 0.3 * turns;
        const Rect ink = expect_redrawn(page_with(cells, cell, corner), cells, dots);
        assert_true(std::abs(ink.left + ink.width / 2.0 - corner - cell * cells.width() / 2) < 1);
        assert_true(std::abs(ink.top + ink.height / 2.0 - corner - cell * cells.height() / 2) < 1);
      }
    }
  }
}

TEST(a_symbol_on_whole_dots_does_not_move) {
  for (const Dots corner : {0, 20}) {
    const Rect ink = expect_redrawn(page_with(qr_code(), 3, corner), qr_code(), 3);
    assert_true((ink == Rect{corner, corner, 63, 63}));
  }
}

TEST(a_coarse_bitmap_with_grey_edges_is_redrawn) {
  for (const Bitmap& cells : all_symbols()) {
    Canvas canvas = page_with(cells, 2.8);
    canvas.coarsen(3);
    expect_redrawn(canvas, cells, 3);
  }
}

TEST(a_seam_between_two_rows_of_cells_is_closed) {
  for (const Bitmap& cells : {qr_code(), data_matrix()}) {
    for (const double corner : {20.0, 20.5}) {
      Canvas canvas = page_with(cells, 3, corner);
      canvas.paint(kWhite, [&](double, double y) { return y > corner + 9 && y < corner + 9.5; });
      expect_redrawn(canvas, cells, 3);
    }
  }
}

TEST(a_symbol_grows_away_from_a_neighbour) {
  Canvas canvas = page_with(qr_code(), 1.6, 40);
  canvas.fill({30, 30, 4, 60}, 180);
  assert_int_equal(expect_redrawn(canvas, qr_code(), 2).left, 40);
}

TEST(without_room_a_symbol_shrinks_but_not_to_one_dot) {
  Canvas large = page_with(qr_code(), 2.7, 20);
  draw_frame(large, {17, 17, 63, 63});
  expect_redrawn(large, qr_code(), 2);
  const Rect area = large.snap()[0].area();
  assert_true(area.left >= 17 && area.top >= 17 && area.right() <= 80 && area.bottom() <= 80);

  Canvas small = page_with(qr_code(), 1.6, 20);
  draw_frame(small, {17, 17, 40, 40});
  assert_true(small.snap().empty());
}

TEST(two_symbols_share_the_gap_between_them) {
  Canvas canvas = page_with(qr_code(), 1.6, 2);
  canvas.draw(qr_code(), 56, 2, 1.6);
  const auto patches = canvas.snap();
  assert_int_equal(patches.size(), 2);
  assert_true(std::max(patches[0].left, patches[1].left) >=
              std::min(patches[0].area().right(), patches[1].area().right()) + 4);
}

TEST(a_symbol_near_the_end_of_a_scene_is_left_for_the_next) {
  const Canvas canvas = page_with(qr_code(), 2.6, 100);
  assert_int_equal(canvas.snap().size(), 1);
  assert_true(canvas.snap(true).empty());
}

TEST(a_logo_is_never_painted_over) {
  for (const double cell : {1.6, 2.0, 2.4, 2.9, 3.5, 5.2}) {
    for (const auto& [grey, hole] : {std::pair{0, 0.0}, {0, 1.9}, {90, 0.0}, {210, 0.0}}) {
      Canvas canvas = page_with(qr_code(), cell);
      const auto radius = [&](double x, double y) {
        return std::hypot((x - 20.3) / cell - 11, (y - 20.3) / cell - 11);
      };
      const double inner = hole;
      canvas.paint(kWhite, [&](double x, double y) { return radius(x, y) < 3.2; });
      canvas.paint(static_cast<Byte>(grey),
                   [&](double x, double y) { return radius(x, y) >= inner && radius(x, y) < 2.4; });
      assert_true(canvas.snap().empty());
    }
  }
}

TEST(one_wrong_cell_in_a_fixed_pattern_leaves_the_symbol_alone) {
  const auto flipped = [](Bitmap cells, int x, int y) {
    cells.set(x, y, !cells.get(x, y));
    return page_with(cells, 2.6);
  };
  assert_true(flipped(qr_code(), 16, 2).snap().empty());
  assert_true(flipped(qr_code(), 10, 6).snap().empty());
  assert_true(flipped(data_matrix(), 4, 0).snap().empty());
  assert_true(flipped(large_data_matrix(), 16, 5).snap().empty());
}

TEST(patterns_inside_a_data_matrix_border_are_not_symbols) {
  // Blank, chequered, striped and ruled like a table.
  for (int pattern = 0; pattern < 4; ++pattern) {
    Bitmap cells = data_matrix();
    for (int y = 1; y < 11; ++y) {
      for (int x = 1; x < 11; ++x) {
        const std::array dark{false, (x + y) % 2 == 0, x % 2 == 0, y % 3 == 0};
        cells.set(x, y, dark[pattern]);
      }
    }
    assert_true(page_with(cells, 2.6).snap().empty());
  }
}

TEST(noise_holds_no_symbol) {
  for (unsigned seed = 0; seed < 8; ++seed)
    assert_true(page_with(random_bitmap({60, 60}, seed), 1 + 0.4 * seed, 0).snap().empty());
}

TEST(patches_of_damaged_and_cut_off_symbols_stay_on_the_page) {
  std::mt19937 random(1);
  const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
  int redrawn = 0;
  for (int round = 0; round < 200; ++round) {
    const Size page{1 + below(90), 1 + below(90)};
    Canvas canvas(page);
    canvas.draw(turned(all_symbols()[below(4)], below(4)), below(40) / 4.0 - 2, below(40) / 4.0 - 2,
                0.9 + below(20) / 10.0);
    canvas.fill({below(90), below(90), below(9), below(9)}, static_cast<Byte>(below(256)));
    canvas.coarsen(1 + below(2));
    for (const symbols::Patch& patch : canvas.snap()) {
      const Rect area = patch.area();
      assert_true(area.left >= 0 && area.right() <= page.width);
      assert_true(area.top >= 0 && area.bottom() <= page.height);
      ++redrawn;
    }
  }
  assert_true(redrawn > 10);
}

}  // namespace platen::test
