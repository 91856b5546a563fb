#include "text/text_pages.hpp"

#include <algorithm>
#include <climits>
#include <cmath>
#include <set>

#include "base/error.hpp"
#include "job/limits.hpp"
#include "text/decoding.hpp"

namespace platen::text {
namespace {

// Blank lines that would begin a page only because the last one was full are dropped.
std::vector<Lines> paginate(std::vector<Lines> parts, std::size_t lines_per_page) {
  std::vector<Lines> pages;
  const auto begin_page = [&] {
    if (pages.size() == kMostDocumentPages) {
      throw PastLimit("The text has more than ", kMostDocumentPages, " pages; print it in parts");
    }
    pages.emplace_back();
  };
  for (Lines& part : parts) {
    begin_page();
    for (Line& line : part) {
      if (pages.back().size() == lines_per_page) {
        if (line.empty()) continue;
        begin_page();
      }
      pages.back().push_back(std::move(line));
    }
  }
  return pages;
}

// `ranges` is like "1,3-5,8-".
bool is_in_ranges(int page, const std::string& ranges) {
  bool found = false;
  for (const std::string& range : split(ranges, ',')) {
    const std::vector<std::string> ends = split(range, '-');
    const auto end = [](const std::string& word, int open) {
      return word.empty() ? open : parse_int(word).value_or(0);
    };
    if (range.empty() || ends.size() > 2 || end(ends.front(), 1) < 1 || end(ends.back(), 1) < 1) {
      throw Error("Cannot read page-ranges=", ranges, "; write it like 1,3-5");
    }
    found = found || (page >= end(ends.front(), 1) && page <= end(ends.back(), INT_MAX));
  }
  return found;
}

std::vector<Lines> select_pages(std::vector<Lines> all, const FindOption& option) {
  const std::string ranges = option("page-ranges").value_or("1-");
  const std::string set = option("page-set").value_or("all");
  std::vector<Lines> chosen;
  int number = 0;
  for (Lines& page : all) {
    const char* other_set = ++number % 2 == 0 ? "odd" : "even";
    if (is_in_ranges(number, ranges) && !equal_ignoring_case(set, other_set)) {
      chosen.push_back(std::move(page));
    }
  }
  if (chosen.empty()) throw Error("None of the text's ", number, " pages was asked for");
  if (equal_ignoring_case(option("outputorder").value_or(""), "reverse")) {
    std::reverse(chosen.begin(), chosen.end());
  }
  return chosen;
}

void warn_of_unused_options(const FindOption& option, const Warn& warn) {
  for (const char* name : {"number-up", "columns", "prettyprint", "mirror", "page-border",
                           "page-left", "page-right", "page-top", "page-bottom"}) {
    const std::string value = option(name).value_or("none");
    if (value != "none" && value != "false" && value != "0" && value != "1") {
      warn(concat("The option ", name, " has no effect on plain text"));
    }
  }
}

// Trim=Auto spares 1-bit pages, whose length a program chose. Those of a text are ours.
Job with_trimming(const Job& job) {
  OptionValues values;
  for (const Option& option : job.model.options) {
    const bool trims = option.keyword == "Trim" && job.settings.is("Trim", "Auto");
    values.emplace_back(option.keyword, trims ? "On" : job.settings.choice(option.keyword));
  }
  return {job.model, Settings(job.model, values), job.stock, job.collate};
}

Bitmap turned(Bitmap upright, const Grid& grid) {
  if (grid.turn == Turn::none) return upright;
  const Size size = grid.as_read(upright.size());
  Bitmap page(size.width, size.height);
  for (Dots y = 0; y < upright.height(); ++y) {
    const ByteRange inked = inked_bytes(upright.row(y));
    for (Dots x = inked.begin * 8; x < std::min(inked.end * 8, upright.width()); ++x) {
      if (!upright.get(x, y)) continue;
      if (grid.turn == Turn::left) page.set(y, size.height - 1 - x);
      if (grid.turn == Turn::right) page.set(size.width - 1 - y, x);
      if (grid.turn == Turn::half) page.set(size.width - 1 - x, size.height - 1 - y);
    }
  }
  return page;
}

}  // namespace

class Typeset::Pages final : public PageSource {
 public:
  explicit Pages(Typeset& text)
      : text_(text),
        format_{text.layout_.printable.size(), text.layout_.dpi, Pixels::bilevel},
        paper_{text.job_.stock.width, text.job_.stock.length,
               Millimetres::from_dots(text.layout_.printable.left, format_.dpi.x),
               Millimetres::from_dots(text.layout_.printable.top, format_.dpi.y)} {}

  bool next_page() override {
    if (next_page_ == text_.pages_.size()) return false;
    dots_ = text_.draw(text_.pages_[next_page_++]);
    next_row_ = 0;
    return true;
  }
  ByteView next_row() override { return dots_.row(next_row_++); }
  void finish_page() override { dots_ = {}; }
  const RowFormat& format() const override { return format_; }
  const SourcePaper& paper() const override { return paper_; }
  int copies() const override { return 1; }

 private:
  Typeset& text_;
  RowFormat format_;
  SourcePaper paper_;
  Bitmap dots_;
  std::size_t next_page_ = 0;
  Dots next_row_ = 0;
};

Typeset::Typeset(const Job& job, std::u32string_view text, const FindOption& option,
                 const Warn& warn)
    : job_(with_trimming(job)),
      layout_(lay_out()),
      grid_(choose_grid(job.model, layout_, option)),
      typeface_(grid_) {
  std::vector<Lines> parts = wrap(text, grid_.columns);
  // People print a blank line to open the cash drawer or to cut.
  if (parts.empty()) parts.emplace_back(1);
  if (layout_.stock.form == Form::roll && !grid_.sideways()) {
    std::size_t longest = 0;
    for (const Lines& part : parts) longest = std::max(longest, part.size());
    fit_roll_to(longest);
  }
  const Dots room = grid_.as_read(layout_.printable.size()).height - 2 * grid_.top;
  const double lines = (room + 0.5) / grid_.cell_height;
  pages_ = select_pages(paginate(std::move(parts), std::max(1, static_cast<int>(lines))), option);
  warn_of_unused_options(option, warn);
  check_characters(warn);
}

std::unique_ptr<PageSource> Typeset::open() { return std::make_unique<Pages>(*this); }

// One page has no seam at which the line spacing could change.
void Typeset::fit_roll_to(std::size_t lines) {
  const int dpi = layout_.dpi.y;
  const CustomSizes& sizes = job_.model.custom_sizes;
  const Dots margins = job_.stock.length.dots(dpi) - layout_.printable.height + 2 * grid_.top;
  const double rows = std::ceil(static_cast<double>(lines) * grid_.cell_height);
  const Millimetres shortest =
      job_.stock.keyword == kCustomStock ? job_.stock.length : sizes.min_length;
  job_.stock.length =
      std::min(std::max(Millimetres::from_dots(rows + margins, dpi), shortest), sizes.max_length);
  layout_ = lay_out();
}

void Typeset::check_characters(const Warn& warn) {
  std::set<char32_t> missing;
  bool reversed = false;
  for (const Lines& page : pages_) {
    for (const Line& line : page) {
      for (const Cell& cell : line) {
        if (typeface_.find(cell.character, cell.width) == nullptr) missing.insert(cell.character);
        reversed = reversed || runs_right_to_left(cell.character);
      }
    }
  }
  if (reversed) warn("Plain text is set from left to right; print Arabic or Hebrew from a PDF");
  if (missing.empty()) return;
  warn(concat(
      "No installed font has ", code_point_name(*missing.begin()),
      missing.size() > 1 ? concat(" or ", missing.size() - 1, " more of the characters") : "",
      "; a question mark is printed instead"));
}

Bitmap Typeset::draw(const Lines& page) {
  const Size size = grid_.as_read(layout_.printable.size());
  Bitmap dots(size.width, size.height);
  int row = 0;
  for (const Line& line : page) {
    const Dots top = grid_.top + nearest_dot(row++ * grid_.cell_height);
    for (const Cell& cell : line) {
      for (const char32_t character : {cell.character, kReplacement, U'?'}) {
        const Glyph* glyph = typeface_.find(character, cell.width);
        if (glyph == nullptr) continue;
        const Dots left = grid_.left + nearest_dot(cell.column * grid_.cell_width);
        dots.draw(glyph->dots, left + glyph->left, top + glyph->top);
        break;
      }
    }
  }
  return turned(std::move(dots), grid_);
}

}  // namespace platen::text
