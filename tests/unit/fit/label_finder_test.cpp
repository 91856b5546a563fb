#include "fit/label_finder.hpp"

#include "support/check.hpp"

namespace platen::test {
namespace {

using fit::Box;

constexpr Box kLabel{20, 20, 120, 170};

// An A4 page with instructions at its foot.
class Sheet {
 public:
  Sheet() { text({15, 200, 170, 240}); }

  void fill(const Box& box) {
    const Rect area = page_.pixels_of(box);
    for (Dots y = area.top; y < area.bottom(); ++y) {
      std::fill_n(&page_.pixels[y * page_.size.width + area.left], area.width, 0);
    }
  }
  void text(const Box& box) {
    for (int line = 0; line * 5 + 2 <= box.height(); ++line) {
      for (int letter = 0; letter * 2 < box.width(); ++letter) {
        fill(Box{0, 0, 0.5, 2}.moved(box.left + letter * 2, box.top + line * 5));
      }
    }
  }
  void bars(const Box& box) {
    for (int bar = 0; bar < box.width(); ++bar) {
      fill({box.left + bar, box.top, box.left + bar + 0.5, box.bottom});
    }
  }
  // Of every 4 mm, `dash` are drawn.
  void frame(const Box& box, double dash = 4) {
    const auto [left, top, right, bottom] = box;
    for (int at = 0; at < box.size().longer(); at += 4) {
      for (const double y : {top, bottom - 0.5}) {
        fill(Box{left + at, y, left + at + dash, y + 0.5}.within(box));
      }
      for (const double x : {left, right - 0.5}) {
        fill(Box{x, top + at, x + 0.5, top + at + dash}.within(box));
      }
    }
  }
  // Its ink spans 90 x 140 mm, from 5 mm inside kLabel.
  void label_content() {
    text({25, 25, 80, 60});
    bars({30, 90, 110, 130});
    fill({25, 160, 115, 165});
  }
  std::optional<fit::Label> label() const { return find_label(page_, {101.6, 152.4}); }

  bool prints(const Box& wanted) const {
    const std::optional<fit::Label> found = label();
    return found && found->ink.grown(0.3).holds(wanted) && wanted.grown(0.3).holds(found->ink);
  }

 private:
  fit::GreyPage page_{{840, 1188}, 4, Bytes(std::size_t{840} * 1188, 255)};
};

}  // namespace

TEST(a_frame_is_printed_and_text_close_to_it_is_not) {
  Sheet sheet;
  sheet.label_content();
  sheet.frame(kLabel);
  sheet.text({20, 172, 120, 190});
  assert_true(sheet.prints(kLabel));
}

TEST(a_dashed_line_bounds_the_label_and_is_left_out) {
  Sheet sheet;
  sheet.label_content();
  sheet.frame(kLabel, 2);
  assert_true(sheet.prints(kLabel.grown(-5)));
}

TEST(a_bare_label_keeps_parts_that_are_far_apart) {
  Sheet sheet;
  sheet.label_content();
  assert_true(sheet.prints(kLabel.grown(-5)));
  sheet.frame({5, 5, 205, 180}, 2);
  assert_true(sheet.prints(kLabel.grown(-5)));
}

TEST(a_bare_label_that_runs_into_text_is_in_doubt) {
  Sheet sheet;
  sheet.label_content();
  sheet.text({20, 170, 120, 200});
  assert_false(sheet.label().has_value());
}

TEST(a_frame_without_a_barcode_is_no_label) {
  Sheet sheet;
  sheet.frame(kLabel);
  sheet.text(kLabel.grown(-5));
  assert_false(sheet.label().has_value());
}

TEST(only_a_small_barcode_may_be_left_out) {
  Sheet sheet;
  sheet.label_content();
  sheet.frame(kLabel);
  sheet.bars({20, 250, 60, 260});
  assert_true(sheet.prints(kLabel));
  sheet.bars({100, 250, 180, 290});
  assert_false(sheet.label().has_value());
}

TEST(the_head_of_a_short_invoice_is_no_label) {
  Sheet sheet;
  sheet.bars({20, 20, 100, 45});
  sheet.text({20, 50, 160, 100});
  assert_false(sheet.label().has_value());
}

TEST(a_table_is_not_cut_between_its_columns) {
  Sheet sheet;
  sheet.bars({25, 20, 105, 50});
  sheet.text({25, 60, 115, 165});
  assert_true(sheet.label().has_value());
  sheet.text({175, 60, 190, 165});
  assert_false(sheet.label().has_value());
}

}  // namespace platen::test
