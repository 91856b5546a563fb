#include "text/lines.hpp"

#include <utf8proc.h>

#include <algorithm>

namespace platen::text {
namespace {

constexpr int kTabStop = 8;

const utf8proc_property_t& properties(char32_t character) {
  return *utf8proc_get_property(static_cast<utf8proc_int32_t>(character));
}

bool is_breaking_space(char32_t c) {
  const bool no_break = c == 0xA0 || c == 0x2007 || c == 0x202F;
  return properties(c).category == UTF8PROC_CATEGORY_ZS && !no_break;
}

class Wrapper {
 public:
  explicit Wrapper(int columns) : columns_(columns) {}

  std::vector<Lines> wrap(std::u32string_view text) {
    char32_t previous = 0;
    for (const char32_t c : text) {
      if (c == '\f') {
        end_part();
      } else if (c == '\n') {
        // A form feed often has a line to itself.
        if (previous != '\f') end_line();
      } else if (c == '\t') {
        skip(kTabStop - column_ % kTabStop);
      } else if (is_breaking_space(c)) {
        skip(std::max<int>(1, properties(c).charwidth));
      } else if (c != '\b') {
        add(c, previous == '\b');
      }
      previous = c;
    }
    end_part();
    return std::move(parts_);
  }

 private:
  void skip(int width) {
    column_ = std::min(column_ + width, columns_);
    word_start_ = line_.size();
  }

  void add(char32_t c, bool overstrikes) {
    const int own_width = properties(c).charwidth;
    if ((own_width == 0 || overstrikes) && !line_.empty() &&
        line_.back().column + line_.back().width == column_) {
      line_.push_back({c, line_.back().column, line_.back().width});
      return;
    }
    const int width = std::max(1, own_width);
    // Scripts of wide characters have no spaces, and break anywhere.
    if (width > 1) word_start_ = line_.size();
    if (column_ + width > columns_) carry_word();
    if (column_ + width > columns_) end_line();
    line_.push_back({c, column_, width});
    column_ += width;
  }

  // Moves the unfinished word to a new line. One that is alone on its line loses its indent.
  void carry_word() {
    const auto start = line_.begin() + static_cast<std::ptrdiff_t>(word_start_);
    Line word(start, line_.end());
    line_.erase(start, line_.end());
    const int shift = word.empty() ? column_ : word.front().column;
    const int column = column_ - shift;
    if (!line_.empty()) end_line();
    for (Cell& cell : word) cell.column -= shift;
    line_ = std::move(word);
    column_ = column;
  }

  void end_line() {
    lines_.push_back(std::move(line_));
    line_.clear();
    column_ = 0;
    word_start_ = 0;
  }

  void end_part() {
    end_line();
    while (!lines_.empty() && lines_.back().empty()) lines_.pop_back();
    if (!lines_.empty()) parts_.push_back(std::move(lines_));
    lines_.clear();
  }

  int columns_;
  std::vector<Lines> parts_;
  Lines lines_;
  Line line_;
  int column_ = 0;
  std::size_t word_start_ = 0;  // in line_
};

}  // namespace

std::vector<Lines> wrap(std::u32string_view text, int columns) {
  return Wrapper(columns).wrap(text);
}

bool runs_right_to_left(char32_t character) {
  const int direction = properties(character).bidi_class;
  return direction == UTF8PROC_BIDI_CLASS_R || direction == UTF8PROC_BIDI_CLASS_AL;
}

}  // namespace platen::text
