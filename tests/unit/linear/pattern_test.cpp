#include "image/symbols/linear/pattern.hpp"

#include <algorithm>
#include <cmath>
#include <random>
#include <string>

#include "linear/examples.hpp"

#include "support/check.hpp"

namespace platen::test {
namespace {

using symbols::linear::Edges;

Edges edges_of(std::string_view widths, double module, double fattening = 0) {
  Edges edges{10};
  for (const char width : widths) edges.push_back(edges.back() + (width - '0') * module);
  for (std::size_t end = 1; end < edges.size(); end += 2) edges[end] += fattening;
  return edges;
}

std::string read(const Edges& edges) {
  std::string widths;
  if (const auto pattern = symbols::linear::read_pattern(edges)) {
    for (const double width : pattern->widths) widths += static_cast<char>('0' + width);
  }
  return widths;
}

}  // namespace

TEST(every_symbology_reads_in_both_directions) {
  for (const std::string_view widths : kExamples) {
    const std::string reversed(widths.rbegin(), widths.rend());
    assert_text_equal(read(edges_of(widths, 3.3)), widths);
    assert_text_equal(read(edges_of(reversed, 3.3)), reversed);
  }
}

TEST(fat_or_thin_bars_on_whole_pixels_keep_their_widths) {
  for (const std::string_view widths : kExamples) {
    for (const double fattening : {-1.2, 0.0, 1.6}) {
      Edges edges = edges_of(widths, 3.37, fattening);
      for (double& edge : edges) edge = std::round(edge);
      assert_text_equal(read(edges), widths);
    }
  }
}

TEST(a_wide_element_may_be_two_and_a_half_modules) {
  Edges edges{0};
  for (const char width : kItf) edges.push_back(edges.back() + (width == '1' ? 4 : 10));
  const auto pattern = symbols::linear::read_pattern(edges);
  assert_true(pattern && pattern->widths[4] == 2.5 && pattern->module == 4);
}

TEST(any_edge_that_is_a_module_astray_spoils_a_symbol_with_a_check_character) {
  for (const std::string_view widths : {kCode128, kCode93, kEan13, kEan8}) {
    for (std::size_t edge = 1; edge < widths.size(); ++edge) {
      if (widths[edge] == '1') continue;
      Edges edges = edges_of(widths, 4);
      edges[edge] += 4;
      assert_text_equal(read(edges), "");
    }
  }
}

TEST(a_symbol_with_two_characters_swapped_fails_its_check) {
  struct Swap {
    std::string_view widths;
    int first;
    int length;
  };
  for (const Swap& swap : {Swap{kCode128, 6, 6}, Swap{kCode93, 6, 6}, Swap{kEan13, 48, 4},
                           Swap{kEan8, 3, 4}, Swap{kUpcE, 7, 4}}) {
    std::string widths(swap.widths);
    const auto first = widths.begin() + swap.first;
    std::swap_ranges(first, first + swap.length, first + swap.length);
    assert_text_equal(read(edges_of(widths, 4)), "");
  }
}

TEST(even_and_random_stripes_are_no_symbol) {
  std::mt19937 random(1);
  for (std::size_t count = 31; count < 120; count += 2) {
    for (const unsigned widest : {1, 2, 3, 4}) {
      std::string widths(count, '1');
      for (char& width : widths) width = static_cast<char>('1' + random() % widest);
      assert_text_equal(read(edges_of(widths, 4)), "");
    }
  }
}

}  // namespace platen::test
