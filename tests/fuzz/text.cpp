// Plain text, and the label finder. The input is a part, and then the text or a page's shapes.

#include "fit/label_finder.hpp"
#include "printing.hpp"
#include "text/decoding.hpp"
#include "text/text_pages.hpp"

namespace platen::fuzz {
namespace {

void wrap_text(Input& input) {
  const int columns = 2 + input.below(80);
  const Bytes file = input.rest();
  text::has_wide_encoding(file);
  const auto decoded = text::decode(file);
  if (!decoded) return;
  for (const char32_t character : decoded->characters) {
    require(character >= ' ' || std::u32string_view(U"\n\f\t\b").find(character) < 4,
            "decoded text has no other control characters");
  }
  for (const text::Lines& part : text::wrap(decoded->characters, columns)) {
    require(!part.empty() && !part.back().empty(), "no part ends in a blank line");
    for (const text::Line& line : part) {
      for (const text::Cell& cell : line) {
        require(cell.column >= 0 && cell.column + cell.width <= columns, "a cell is on its line");
      }
    }
  }
}

void print_text(Input& input) {
  const Model& model = input.model();
  const Job job{model, Settings(model), model.stock(input.line())};
  const std::string options = input.line();
  const auto option = [&](const char* name) -> std::optional<std::string> {
    for (const std::string& word : split(options, ' ')) {
      if (word.starts_with(concat(name, '='))) return word.substr(word.find('=') + 1);
    }
    return std::nullopt;
  };
  const auto decoded = text::decode(input.take(200));
  if (!decoded) return;
  text::Typeset typeset(job, decoded->characters, option, ignore_warning);
  print_and_check(typeset.job(), *typeset.open());
}

// Seven bytes: a place, a size, a grey, and whether it is solid, a frame or bars either way.
void draw_shape(fit::GreyPage& page, Input& input) {
  const Dots left = input.byte() * 2;
  const Dots top = input.byte() * 2;
  const Dots width = input.byte() * 2;
  const Dots height = input.byte() * 2;
  const Byte grey = input.byte();
  const int kind = input.below(4);
  const Byte bars = input.byte();
  const auto is_inked = [&](Dots x, Dots y) {
    if (kind == 1) return x == 0 || y == 0 || x == width - 1 || y == height - 1;
    return kind == 0 || (bars >> (kind == 2 ? x : y) % 8 & 1) != 0;
  };
  for (Dots y = 0; y < std::min(height, page.size.height - top); ++y) {
    for (Dots x = 0; x < std::min(width, page.size.width - left); ++x) {
      if (is_inked(x, y)) page.pixels[(top + y) * page.size.width + left + x] = grey;
    }
  }
}

void find_label(Input& input) {
  const Size size{1 + input.byte() * 2, 1 + input.byte() * 2};
  fit::GreyPage page{size, 1.0 + input.below(4), Bytes(size.width * size.height, 255)};
  const fit::Extent stock{1.0 + input.byte(), 1.0 + input.byte()};
  for (int shape = 0; shape < 24 && !input.empty(); ++shape) draw_shape(page, input);
  if (const auto label = fit::find_label(page, stock)) {
    require(!label->ink.empty() && page.whole().grown(5).holds(label->ink), "a label has ink");
  }
}

}  // namespace

void run(Input& input) {
  const int part = input.below(3);
  if (part == 0) wrap_text(input);
  if (part == 1) print_text(input);
  if (part == 2) find_label(input);
}

}  // namespace platen::fuzz
