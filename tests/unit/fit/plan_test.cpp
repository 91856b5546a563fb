#include "fit/plan.hpp"

#include "printers/registry.hpp"

#include "support/check.hpp"

namespace platen::test {
namespace {

using namespace fit;

constexpr Extent kA4{210, 297};

Paper paper_for(const Model& model, const Stock& stock) {
  return paper_of({model, Settings(model), stock});
}

Paper paper_for(std::string_view name, std::string_view stock) {
  const Model& model = find_model(name);
  return paper_for(model, model.stock(stock));
}

Plan plan_of(const SeenPage& page, const Paper& paper, const Wishes& wishes = {}) {
  return plan_pages({&page, 1}, paper, wishes).front();
}

Box on_paper(const Box& ink, Extent page, const Plan& plan) {
  const auto [left, top, right, bottom] = turned(ink, page, plan.turn);
  const double scale = plan.scale;
  return Box{left * scale, top * scale, right * scale, bottom * scale}.moved(plan.left, plan.top);
}

}  // namespace

TEST(no_ink_leaves_the_printable_area_of_any_stock) {
  for (const char* name : {"brother-ql-1100", "brother-pj-883", "pinnacle-pp7mx", "epson-cw-c4000",
                           "toshiba-b-sp2d"}) {
    const Model& model = find_model(name);
    for (const Stock& stock : model.stocks) {
      const Paper paper = paper_for(model, stock);
      for (const Extent size : {paper.size, kA4, Extent{90, 29}, Extent{80, 2000}, Extent{9, 9}}) {
        for (const Box ink : {Box::of(size), Box{0, 0, 5, 5}, Box::of(size).grown(-4)}) {
          for (const Wishes wishes : {Wishes{}, Wishes{true}, Wishes{false, fit::Turn::right}}) {
            const Plan plan = plan_of({size, ink}, paper, wishes);
            Box area = paper.printable;
            area.bottom += plan.paper.height - paper.size.height;
            assert_true(area.grown(0.01).holds(on_paper(ink, size, plan)));
            assert_true(plan.paper.height <= paper.longest);
            assert_true(paper.form == Form::roll || plan.paper.matches(paper.size, 0));
          }
        }
      }
    }
  }
}

TEST(ink_is_moved_before_it_is_shrunk) {
  const Paper paper = paper_for("brother-ql-1100", "62x100mm");
  assert_true(plan_of({{62, 100}, {5, 5, 50, 90}}, paper).in_place);
  const Plan moved = plan_of({{62, 100}, {5, 0, 50, 90}}, paper);
  assert_float_equal(moved.scale, 1, 0);
  assert_float_equal(moved.top, 3, 0.2);
  assert_float_equal(moved.left, 0, 0.1);
  assert_float_equal(plan_of({kA4, {100, 100, 150, 190}}, paper).scale, 1, 0);
}

TEST(an_address_on_an_office_sheet_stays_upright) {
  const Plan plan = plan_of({kA4, {20, 20, 40, 40}}, paper_for("brother-ql-1100", "62x29mm"));
  assert_true(plan.turn == fit::Turn::none);
}

TEST(a_label_is_turned_by_its_outline_and_its_text) {
  const Paper paper = paper_for("epson-cw-c4000", "4x6in");
  SeenPage page{kA4, {10, 10, 200, 280}, 0, Label{{10, 10, 162, 111}, {20, 15, 70, 105}}};
  assert_true(plan_of(page, paper).turn == fit::Turn::right);
  page.upright = fit::Turn::left;
  assert_true(plan_of(page, paper, {false, fit::Turn::none}).turn == fit::Turn::left);
  assert_true(plan_of(page, paper, {false, fit::Turn::half}).turn == fit::Turn::right);
}

TEST(a_long_page_never_has_the_size_of_a_die_cut_label) {
  const Plan plan =
      plan_of({{103, 164}, {5, 5, 95, 159}}, paper_for("brother-ql-1100", "103mmRoll"));
  assert_true(plan.paper.height > 170 && plan.paper.height < 180);
  assert_float_equal(plan.scale, 1, 0);
}

TEST(a_page_beyond_the_longest_loses_its_blank_end_first) {
  const Plan plan = plan_of({{100, 2000}, {5, 5, 95, 55}}, paper_for("epson-cw-c4000", "4inRoll"));
  assert_float_equal(plan.scale, 1, 0);
  assert_float_equal(plan.top, 0, 0);
}

TEST(labels_are_sought_only_for_label_stock) {
  assert_true(may_hold_label(kA4, paper_for("brother-ql-1100", "102mmRoll")));
  assert_false(may_hold_label({101.6, 203}, paper_for("brother-ql-1100", "102x152mm")));
  assert_false(may_hold_label(kA4, paper_for("pinnacle-pp7mx", "80mmRoll")));
  assert_false(may_hold_label(kA4, paper_for("brother-pj-883", "A4")));
}

}  // namespace platen::test
