#include "text/decoding.hpp"
#include "text/lines.hpp"

#include "support/check.hpp"

using namespace platen;
using namespace platen::text;
using namespace std::string_view_literals;

namespace {

bool reads_as(std::string_view file, std::u32string_view expected, std::size_t warnings = 0) {
  const std::optional<Decoded> read = decode(as_bytes(file));
  return read && read->characters == expected && read->warnings.size() == warnings;
}

// Lines end in | and parts in #. What is not ASCII shows as *, and the last in a column wins.
std::string wrapped(std::u32string_view characters, int columns) {
  std::string all;
  for (const Lines& part : wrap(characters, columns)) {
    for (const Line& line : part) {
      std::string shown;
      for (const Cell& cell : line) {
        shown.resize(cell.column, ' ');
        shown.append(cell.width, cell.character < 0x80 ? static_cast<char>(cell.character) : '*');
      }
      all += shown + '|';
    }
    all += '#';
  }
  return all;
}

}  // namespace

TEST(every_encoding_gives_the_same_characters) {
  for (const std::string_view file :
       {"é 5 €"sv, "\xEF\xBB\xBFé 5 €"sv, "e\xCC\x81 5 €"sv, "\xFF\xFE\xE9\0 \0005\0 \0\xAC\x20"sv,
        "\xFE\xFF\0\xE9\0 \0005\0 \x20\xAC"sv, "\xE9\0 \0005\0 \0\xAC\x20"sv,
        "\0\xE9\0 \0005\0 \x20\xAC"sv}) {
    assert_true(reads_as(file, U"é 5 €"));
  }
  assert_true(reads_as("\xFF\xFE\x3D\xD8\x00\xDE"sv, U"\U0001F600"));
  assert_true(reads_as("\xFF\xFE\0\0\x00\xF6\x01\0"sv, U"\U0001F600"));
}

TEST(a_guess_or_a_loss_is_reported) {
  assert_true(reads_as("\xE9 5 \x80 \x9F", U"é 5 € Ÿ", 1));
  assert_true(reads_as("é é \xE9", U"é é é", 1));
  assert_true(reads_as("\xFF\xFEx\0\x3D\xD8y\0z"sv, U"x\uFFFDy\uFFFD", 1));
  assert_true(reads_as("ring\a", U"ring\uFFFD", 1));
}

TEST(line_ends_and_terminal_colours) {
  assert_true(reads_as("a\r\nb\rc\r\r\nd\n\x1A", U"a\nb\nc\nd\n"));
  assert_true(reads_as("\033[1;31mred\033[0m", U"red"));
}

TEST(binary_data_is_not_text) {
  Bytes every_byte;
  for (int byte = 0; byte < 256; ++byte) every_byte.push_back(low_byte(byte));
  assert_false(decode(every_byte).has_value());
}

TEST(lines_wrap_at_words) {
  assert_text_equal(wrapped(U"one two three four", 7), "one two|three|four|#");
  assert_text_equal(wrapped(U"abcdefg   \nh", 7), "abcdefg|h|#");
  assert_text_equal(wrapped(U"a bcdefghijk l", 4), "a|bcde|fghi|jk l|#");
  assert_text_equal(wrapped(U"      abc", 7), "abc|#");
  assert_text_equal(wrapped(U"pay 5\u00A0€", 6), "pay|5**|#");
  assert_text_equal(wrapped(U"a日本語", 4), "a**|****|#");
}

TEST(tabs_backspaces_and_form_feeds) {
  assert_text_equal(wrapped(U"a\tb\n\n  _\bc", 20), "a       b||  c|#");
  assert_text_equal(wrapped(U"\fa\n\f\nb\n\n\f", 20), "a|#b|#");
}
