#include "text/decoding.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdio>

#include "base/text.hpp"

namespace platen::text {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kEscape = 0x1B;
constexpr char32_t kDosEndOfFile = 0x1A;

// 80 to 9F, where Windows-1252 differs from Latin-1. Five are not assigned.
constexpr std::u32string_view kWindows1252 = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
static_assert(kWindows1252.size() == 32);

struct WideEncoding {
  std::string_view mark;
  std::size_t unit_bytes;
  bool big_endian;
};
constexpr WideEncoding kUtf16Little{"\xFF\xFE", 2, false};
constexpr WideEncoding kUtf16Big{"\xFE\xFF", 2, true};
constexpr std::array kWideEncodings{WideEncoding{"\xFF\xFE\0\0"sv, 4, false},
                                    WideEncoding{"\0\0\xFE\xFF"sv, 4, true}, kUtf16Little,
                                    kUtf16Big};

char32_t unit_at(ByteView bytes, std::size_t at, const WideEncoding& encoding) {
  char32_t unit = 0;
  for (std::size_t i = 0; i < encoding.unit_bytes; ++i) {
    unit = (unit << 8) | bytes[at + (encoding.big_endian ? i : encoding.unit_bytes - 1 - i)];
  }
  return unit;
}

bool is_layout(char32_t c) { return c >= '\b' && c <= '\r'; }
bool is_control(char32_t c) { return (c < ' ' && !is_layout(c)) || (c >= 0x7F && c < 0xA0); }

// Without a mark, UTF-16 shows by its spaces, digits and Latin letters.
bool looks_like(ByteView file, const WideEncoding& encoding) {
  if (file.size() % 2 != 0) return false;
  std::size_t ascii = 0;
  for (std::size_t at = 0; at < file.size(); at += 2) {
    const char32_t unit = unit_at(file, at, encoding);
    if (is_control(unit)) return false;
    if (unit < 0x80) ++ascii;
  }
  return ascii * 4 > file.size();
}

std::optional<WideEncoding> wide_encoding(ByteView file) {
  for (const WideEncoding& encoding : kWideEncodings) {
    if (as_text(file).starts_with(encoding.mark)) return encoding;
  }
  for (const WideEncoding& encoding : {kUtf16Little, kUtf16Big}) {
    if (looks_like(file, encoding)) return encoding;
  }
  return std::nullopt;
}

Decoded read_wide(ByteView file, const WideEncoding& encoding) {
  Decoded read;
  std::u32string& text = read.characters;
  for (std::size_t at = 0; at + encoding.unit_bytes <= file.size(); at += encoding.unit_bytes) {
    const char32_t unit = unit_at(file, at, encoding);
    if (unit >> 10 == 0xDC00 >> 10 && !text.empty() && text.back() >> 10 == 0xD800 >> 10) {
      text.back() = 0x10000 + ((text.back() & 0x3FF) << 10) + (unit & 0x3FF);
    } else {
      text += unit;
    }
  }
  if (file.size() % encoding.unit_bytes != 0) text += char32_t{0xD800};
  for (char32_t& c : text) {
    if (c <= 0x10FFFF && utf8proc_codepoint_valid(static_cast<utf8proc_int32_t>(c))) continue;
    c = kReplacement;
    read.warnings = {"The text is damaged; its broken characters are marked with a question mark"};
  }
  return read;
}

char32_t from_windows_1252(Byte byte) {
  return byte >= 0x80 && byte < 0xA0 ? kWindows1252[byte - 0x80] : byte;
}

// A file that is mostly UTF-8 stays so: a legacy line was probably pasted into it.
Decoded read_narrow(ByteView file) {
  Decoded read;
  std::size_t sequences = 0;
  std::size_t strays = 0;
  for (ByteView rest = file; !rest.empty();) {
    utf8proc_int32_t code = 0;
    const auto size = utf8proc_iterate(rest.data(), std::ssize(rest), &code);
    if (size > 1) ++sequences;
    if (size < 1) ++strays;
    read.characters += size < 1 ? from_windows_1252(rest[0]) : static_cast<char32_t>(code);
    rest = rest.subspan(size < 1 ? 1 : size);
  }
  if (strays == 0) return read;
  const bool mixed = sequences >= strays || as_text(file).starts_with(kUtf8Mark);
  read.warnings = {concat(mixed ? "Part of the text" : "The text",
                          " is not Unicode and was read as Windows-1252; if letters are wrong, "
                          "save it as UTF-8")};
  if (mixed) return read;
  read.characters.resize(file.size());
  std::transform(file.begin(), file.end(), read.characters.begin(), from_windows_1252);
  return read;
}

// The length of the terminal's colour code, ESC [ 1;31 m, that `text` starts with, or 0.
std::size_t colour_code_size(std::u32string_view text) {
  if (text.size() < 3 || text[0] != kEscape || text[1] != '[') return 0;
  const std::size_t end = text.find_first_not_of(U"0123456789;:", 2);
  return end != std::u32string_view::npos && (text[end] == 'm' || text[end] == 'K') ? end + 1 : 0;
}

// The length of the line end that `text` starts with, or 0. Windows doubles the CR of a CR LF that
// is written in text mode.
std::size_t line_end_size(std::u32string_view text) {
  for (const std::u32string_view end :
       {U"\r\r\n", U"\r\n", U"\r", U"\v", U"\x85", U"\u2028", U"\u2029"}) {
    if (text.starts_with(end)) return end.size();
  }
  return 0;
}

std::u32string without_markup(std::u32string_view text) {
  while (!text.empty() && (text.back() == 0 || text.back() == kDosEndOfFile)) text.remove_suffix(1);
  std::vector<utf8proc_int32_t> kept;
  while (!text.empty()) {
    const std::size_t line_end = line_end_size(text);
    const std::size_t colour_code = colour_code_size(text);
    const auto code = static_cast<utf8proc_int32_t>(text[0]);
    // Byte-order marks, soft hyphens and joiners have no shape.
    const bool shapeless = code >= 0xA0 && utf8proc_get_property(code)->ignorable != 0;
    if (colour_code == 0 && !shapeless) kept.push_back(line_end > 0 ? '\n' : code);
    text.remove_prefix(std::max({line_end, colour_code, std::size_t{1}}));
  }
  const auto size = utf8proc_normalize_utf32(kept.data(), std::ssize(kept), UTF8PROC_COMPOSE);
  return {kept.begin(), kept.begin() + size};
}

}  // namespace

bool has_wide_encoding(ByteView file) { return wide_encoding(file).has_value(); }

std::optional<Decoded> decode(ByteView file) {
  const std::optional<WideEncoding> wide = wide_encoding(file);
  Decoded read = wide ? read_wide(file, *wide) : read_narrow(file);
  std::u32string& text = read.characters;
  text = without_markup(text);

  const auto first = std::find_if(text.begin(), text.end(), is_control);
  if (first == text.end()) return read;
  // Compressed data has one control character in nine.
  const auto controls = std::count_if(first, text.end(), is_control);
  if (controls > 2 + std::ssize(text) / 25) return std::nullopt;
  read.warnings.push_back(concat("Line ", 1 + std::count(text.begin(), first, U'\n'),
                                 " holds the control character ", code_point_name(*first),
                                 "; each one is marked with a question mark"));
  std::replace_if(first, text.end(), is_control, kReplacement);
  return read;
}

std::string code_point_name(char32_t character) {
  std::array<char, 16> name{};
  std::snprintf(name.data(), name.size(), "U+%04X", static_cast<unsigned>(character));
  return name.data();
}

}  // namespace platen::text
