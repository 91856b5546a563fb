#include "commands/test_label.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "job/print_job.hpp"
#include "text/typeface.hpp"

namespace platen::commands {
namespace {

// Lengths are in millimetres from the paper's top left corner.
constexpr Millimetres kLengthOnRoll = 40_mm;
constexpr double kStroke = 0.25;
constexpr double kPadding = 0.6;
constexpr double kShortTick = 0.6;
constexpr double kLongTick = 1.3;
constexpr int kNumberEvery = 5;
constexpr double kDigitWidth = 1.2;
constexpr double kWidestLetter = 4;
constexpr double kNarrowestLetter = 0.7;
constexpr double kLineToLetter = 1.9;

struct Box {
  double left;
  double top;
  double right;
  double bottom;

  bool holds(const Box& inner) const {
    return inner.left >= left && inner.right <= right && inner.top >= top && inner.bottom <= bottom;
  }
};

// Nothing if a word is longer than a line.
std::optional<std::vector<std::string>> wrapped(const std::vector<std::string>& paragraphs,
                                                std::size_t columns) {
  std::vector<std::string> lines;
  for (const std::string& paragraph : paragraphs) {
    lines.emplace_back();
    for (const std::string& word : split(paragraph, ' ')) {
      if (word.size() > columns) return std::nullopt;
      if (!lines.back().empty() && lines.back().size() + word.size() >= columns) {
        lines.emplace_back();
      }
      lines.back() += concat(lines.back().empty() ? "" : " ", word);
    }
  }
  return lines;
}

class Drawing {
 public:
  explicit Drawing(const Layout& layout)
      : layout_(layout),
        dots_(layout.printable.width, layout.printable.height),
        inside_{Millimetres::from_dots(layout.printable.left, layout.dpi.x).value + kPadding,
                Millimetres::from_dots(layout.printable.top, layout.dpi.y).value + kPadding,
                Millimetres::from_dots(layout.printable.right(), layout.dpi.x).value - kPadding,
                Millimetres::from_dots(layout.printable.bottom(), layout.dpi.y).value - kPadding},
        middle_x_(layout.stock.width.value / 2),
        middle_y_(layout.stock.length.value / 2),
        reach_y_(static_cast<int>((inside_.bottom - inside_.top) / 4)) {}

  void frame() {
    const auto [width, height] = dots_.size();
    const auto [across, down] = stroke();
    fill({0, 0, width, down});
    fill({0, height - down, width, down});
    fill({0, 0, across, height});
    fill({width - across, 0, across, height});
  }

  void rulers() {
    text::Typeface digits(grid(kDigitWidth));
    const double half_line = kDigitWidth * kLineToLetter / 2;
    const int reach_x =
        static_cast<int>(std::min(middle_x_ - inside_.left, inside_.right - middle_x_));
    line({middle_x_ - reach_x, middle_y_, middle_x_ + reach_x, middle_y_});
    line({middle_x_, middle_y_ - reach_y_, middle_x_, middle_y_ + reach_y_});
    for (int step = -std::max(reach_x, reach_y_); step <= std::max(reach_x, reach_y_); ++step) {
      const bool numbered = step % kNumberEvery == 0 && step != 0;
      const double tick = numbered ? kLongTick : kShortTick;
      const std::string number = concat(step);
      const double x = middle_x_ + step;
      const double y = middle_y_ + step;
      if (std::abs(step) <= reach_x) {
        line({x, middle_y_ - tick, x, middle_y_ + tick});
        // Numbers of four characters would run together.
        if (numbered && (number.size() < 4 || step % (2 * kNumberEvery) == 0)) {
          write(digits, kDigitWidth, number, x - length_of(number, kDigitWidth) / 2,
                middle_y_ + tick + kStroke);
        }
      }
      if (std::abs(step) <= reach_y_) {
        line({middle_x_ - tick, y, middle_x_ + tick, y});
        if (numbered) write(digits, kDigitWidth, number, middle_x_ + tick + kStroke, y - half_line);
      }
    }
  }

  Box above_rulers() const {
    return {inside_.left, inside_.top, inside_.right, middle_y_ - reach_y_ - kClearance};
  }
  Box below_rulers() const {
    return {inside_.left, middle_y_ + reach_y_ + kClearance, inside_.right, inside_.bottom};
  }

  // Centred, in the largest type that fits. Returns false if none of at least `narrowest` does.
  bool caption(const Box& box, const std::vector<std::string>& paragraphs, double narrowest) {
    constexpr int steps_per_millimetre = 20;
    for (int size = kWidestLetter * steps_per_millimetre; size > 0; --size) {
      const double letter = static_cast<double>(size) / steps_per_millimetre;
      if (letter < narrowest) break;
      const auto lines =
          wrapped(paragraphs, static_cast<std::size_t>((box.right - box.left) / letter));
      if (!lines) continue;
      const double height = static_cast<double>(lines->size()) * letter * kLineToLetter;
      if (height > box.bottom - box.top) continue;
      text::Typeface typeface(grid(letter));
      double top = (box.top + box.bottom - height) / 2;
      for (const std::string& words : *lines) {
        write(typeface, letter, words, (box.left + box.right - length_of(words, letter)) / 2, top);
        top += letter * kLineToLetter;
      }
      return true;
    }
    return false;
  }

  Bitmap take() { return std::move(dots_); }

 private:
  static constexpr double kClearance = 1;

  static double length_of(std::string_view words, double letter) {
    return static_cast<double>(words.size()) * letter;
  }

  Dots column(double x) const {
    return Millimetres{x}.dots(layout_.dpi.x) - layout_.printable.left;
  }
  Dots row(double y) const { return Millimetres{y}.dots(layout_.dpi.y) - layout_.printable.top; }
  Size stroke() const {
    return {Millimetres{kStroke}.dots(layout_.dpi.x), Millimetres{kStroke}.dots(layout_.dpi.y)};
  }

  text::Grid grid(double letter) const {
    return {.cell_width = letter * layout_.dpi.x / kMillimetresPerInch,
            .cell_height = letter * kLineToLetter * layout_.dpi.y / kMillimetresPerInch,
            .aspect = static_cast<double>(layout_.dpi.y) / layout_.dpi.x};
  }

  void fill(Rect area) {
    for (Dots y = std::max(0, area.top); y < std::min(area.bottom(), dots_.height()); ++y) {
      for (Dots x = std::max(0, area.left); x < std::min(area.right(), dots_.width()); ++x) {
        dots_.set(x, y);
      }
    }
  }

  // Level or upright.
  void line(const Box& ends) {
    fill({column(ends.left - kStroke / 2), row(ends.top - kStroke / 2),
          column(ends.right) - column(ends.left) + stroke().width,
          row(ends.bottom) - row(ends.top) + stroke().height});
  }

  // Leaves out what would touch the frame.
  void write(text::Typeface& typeface, double letter, std::string_view words, double x, double y) {
    constexpr double slack = 0.01;
    if (!inside_.holds({x + slack, y + slack, x + length_of(words, letter) - slack,
                        y + letter * kLineToLetter - slack})) {
      return;
    }
    for (const Byte character : as_bytes(words)) {
      if (const text::Glyph* glyph = typeface.find(character, 1)) {
        dots_.draw(glyph->dots, column(x) + glyph->left, row(y) + glyph->top);
      }
      x += letter;
    }
  }

  const Layout& layout_;
  Bitmap dots_;
  Box inside_;
  double middle_x_;
  double middle_y_;
  int reach_y_;
};

std::string stock_name(const Stock& stock) {
  if (stock.keyword != kCustomStock) return stock.keyword;
  return concat(stock.width.value, 'x', stock.length.value, "mm");
}

Bitmap draw(const Job& job, const Layout& layout, const std::string& stock, const Warn& warn) {
  Drawing drawing(layout);
  drawing.frame();
  drawing.rulers();
  const Model& model = job.model;
  const std::string offsets = concat("OffsetX=", job.settings.choice("OffsetX"),
                                     " OffsetY=", job.settings.choice("OffsetY"));
  const std::string advice = "Fold in half. Add the number at the crease to the offset.";
  const Box above = drawing.above_rulers();
  const Box below = drawing.below_rulers();
  const bool model_named =
      drawing.caption(above, {concat(model.manufacturer, ' ', model.product)}, kDigitWidth) ||
      drawing.caption(above, {model.product}, kNarrowestLetter);
  const bool stock_named = drawing.caption(below, {stock, offsets, advice}, kDigitWidth) ||
                           drawing.caption(below, {concat(stock, ' ', offsets)}, kDigitWidth) ||
                           drawing.caption(below, {stock}, kNarrowestLetter);
  if (!model_named || !stock_named) warn("The test label is too small for all of its text");
  return drawing.take();
}

class OnePage final : public PageSource {
 public:
  OnePage(const Layout& layout, Bitmap dots)
      : dots_(std::move(dots)),
        format_{dots_.size(), layout.dpi, Pixels::bilevel},
        paper_{layout.stock.width, layout.stock.length,
               Millimetres::from_dots(layout.printable.left, layout.dpi.x),
               Millimetres::from_dots(layout.printable.top, layout.dpi.y)} {}

  bool next_page() override { return !std::exchange(begun_, true); }
  ByteView next_row() override { return dots_.row(next_row_++); }
  void finish_page() override {}
  const RowFormat& format() const override { return format_; }
  const SourcePaper& paper() const override { return paper_; }
  int copies() const override { return 1; }

 private:
  Bitmap dots_;
  RowFormat format_;
  SourcePaper paper_;
  Dots next_row_ = 0;
  bool begun_ = false;
};

// Turning would reverse the rulers against the offsets, and a test is no sale.
Settings plain_settings(const Job& job) {
  OptionValues values;
  for (const Option& option : job.model.options) {
    const std::string& keyword = option.keyword;
    const bool off = keyword == "Rotate180" || keyword == "Trim" || keyword == "CashDrawer";
    values.emplace_back(keyword, off ? "Off" : job.settings.choice(keyword));
  }
  return Settings(job.model, values);
}

}  // namespace

void print_test_label(const Job& job, const Sink& sink, const Warn& warn) {
  Job plain{job.model, plain_settings(job), job.stock};
  const auto lay_out = [&] { return job.model.driver->layout(plain.settings, {plain.stock, {}}); };
  if (lay_out().stock.form == Form::roll && job.stock.keyword != kCustomStock) {
    plain.stock.length = std::max(kLengthOnRoll, job.model.custom_sizes.min_length);
  }
  const Layout layout = lay_out();
  OnePage page(layout, draw(plain, layout, stock_name(job.stock), warn));
  print_job(plain, page, sink, warn);
}

}  // namespace platen::commands
