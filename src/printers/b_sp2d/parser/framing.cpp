#include "printers/b_sp2d/parser/framing.hpp"

#include <algorithm>

namespace platen::b_sp2d::syntax {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;
// The longest field holds 2000 characters, and each may take two bytes (5.7.3).
constexpr std::size_t kLongestText = 8192;
constexpr std::size_t kLongestField = 10;
constexpr std::size_t kLongestData = 1 << 20;  // twice the printer's buffer (5.11.1)
constexpr std::size_t kLongestMacro = 253 + 4;
constexpr std::size_t kPcxHeader = 128;

std::size_t byte_at(std::string_view text, std::size_t index) {
  return static_cast<Byte>(text[index]);
}

std::size_t word_at(std::string_view text, std::size_t index) {
  return byte_at(text, index) | byte_at(text, index + 1) << 8;
}

std::optional<Frame> frame_until(std::string_view text, std::size_t from, std::string_view end,
                                 std::size_t longest) {
  const std::size_t found = text.substr(0, longest).find(end, from);
  if (found != kNowhere) return Frame{found + end.size()};
  if (text.size() >= longest) return Frame{longest, true};
  return std::nullopt;
}

// Text holds no [ESC], so one shows that the terminator was left out.
std::optional<Frame> frame_text(std::string_view text, std::size_t from) {
  const std::optional<Frame> frame =
      frame_until(text.substr(0, text.substr(0, kLongestText).find(kEscape, from)), from,
                  terminator_of(text), kLongestText);
  if (frame) return frame;
  const std::size_t next_command = text.find(kEscape, from);
  if (next_command != kNowhere) return Frame{next_command, true};
  return std::nullopt;
}

// Packed digits may be 00H and only the stored form knows how many there are, so the end is the
// [NUL] that a command or the end of the stream follows (6.6.1).
std::optional<Frame> frame_form_data(std::string_view text, std::size_t from, bool at_end) {
  std::optional<Frame> frame = frame_until(text, from, {"\0\x1B", 2}, kLongestText);
  if (frame && !frame->broken) --frame->size;
  if (!frame && at_end && text.size() > from && text.back() == '\0') return Frame{text.size()};
  return frame;
}

// Reads the comma-separated fields that come before binary data.
class Header {
 public:
  Header(std::string_view text, std::size_t from) : text_(text), end_(from) {}

  std::size_t number() {
    if (!complete()) return 0;
    const std::string_view window = text_.substr(std::min(end_, text_.size()), kLongestField);
    const std::size_t stop = window.find_first_of(",\x1B");
    if (stop == kNowhere || window[stop] != ',') {
      broken_ = stop != kNowhere || window.size() == kLongestField;
      waiting_ = !broken_;
      return 0;
    }
    end_ += stop + 1;
    return static_cast<std::size_t>(leading_number(window));
  }

  // The next byte that is not a space, if it has arrived.
  std::optional<char> peek() {
    if (end_ < text_.size() && text_[end_] == ' ') ++end_;
    if (end_ < text_.size()) return text_[end_];
    waiting_ = true;
    return std::nullopt;
  }

  // Passes over bytes of any value.
  void skip(std::size_t count) {
    if (!complete()) return;
    waiting_ = end_ + count > text_.size();
    if (!waiting_) end_ += count;
  }

  bool complete() const { return !broken_ && !waiting_; }
  std::string_view data() const { return text_.substr(std::min(end_, text_.size())); }

  // The whole command, if `size` bytes of data follow the header.
  std::optional<Frame> frame(std::optional<std::size_t> size) const {
    if (broken_) return Frame{end_, true};
    if (waiting_ || !size) return std::nullopt;
    if (*size > kLongestData) return Frame{end_, true};
    if (text_.size() < end_ + *size + 2) return std::nullopt;
    if (text_.substr(end_ + *size, 2) != terminator_of(text_)) return Frame{end_ + *size, true};
    return Frame{end_ + *size + 2};
  }

 private:
  std::string_view text_;
  std::size_t end_;
  bool broken_ = false;
  bool waiting_ = false;
};

std::size_t bitmap_size(std::size_t width, std::size_t height) { return (width + 7) / 8 * height; }

std::optional<std::size_t> pcx_size(std::string_view file, PcxProgress& progress) {
  if (file.size() < kPcxHeader) return std::nullopt;
  const std::size_t rows = (word_at(file, 10) - word_at(file, 6) + 1) & 0xFFFF;
  const std::size_t unpacked = rows * byte_at(file, 65) * word_at(file, 66);
  progress.offset = std::max(progress.offset, kPcxHeader);
  while (progress.unpacked < unpacked && progress.offset <= kLongestData) {
    if (progress.offset >= file.size()) return std::nullopt;
    const std::size_t lead = byte_at(file, progress.offset);
    const bool is_run = lead >= 0xC0;
    progress.unpacked += is_run ? lead & 0x3F : 1;
    progress.offset += is_run ? 2 : 1;
  }
  return progress.offset;
}

// 5.11.1, 6.9.1
std::optional<Frame> frame_graphic(Header header, bool stored, PcxProgress& progress) {
  header.number();
  if (!stored) header.number();
  const std::size_t width = header.number();
  const std::size_t size = bitmap_size(width, header.number());
  if (stored) return header.frame(size);
  const std::size_t type = header.number();
  if (!header.complete()) return header.frame(std::nullopt);
  const std::string_view data = header.data();
  switch (type) {
    case 0:
    case 4:
      return header.frame(2 * size);
    case 1:
    case 5:
      return header.frame(size);
    case 2:
      if (data.size() < 6) return std::nullopt;
      return header.frame(word_at(data, 2) | word_at(data, 4) << 16);
    case 3:
    case 7:
      if (data.size() < 2) return std::nullopt;
      return header.frame(2 + (byte_at(data, 0) << 8 | byte_at(data, 1)));
    case 6:
      return header.frame(pcx_size(data, progress));
    default:
      return header.frame(kLongestData + 1);
  }
}

// 5.10.1, 6.8.1
std::optional<Frame> frame_character(Header header) {
  const std::optional<char> first = header.peek();
  if (first == '\xFF') {
    header.skip(3);
    return header.frame(bitmap_size(24, 24));
  }
  if (first == 'S') header.number();
  const std::size_t set = header.number();
  header.skip(1);  // the character code, which may be a comma
  for (int field = 0; field < 3; ++field) header.number();
  std::size_t width = header.number();
  std::size_t height = header.number();
  header.number();
  const std::size_t bytes_per_eight_dots = header.number() == 0 ? 2 : 1;
  if (set == 41) width = height = 16;
  if (set == 42) width = height = 24;
  return header.frame(bytes_per_eight_dots * bitmap_size(width, height));
}

}  // namespace

std::optional<Frame> frame_command(const Spec& spec, std::string_view text, bool at_end,
                                   PcxProgress& progress) {
  const std::size_t start = 1 + spec.code().size();
  const std::size_t from = start + spec.count;
  if (text.size() < from) return std::nullopt;
  switch (spec.shape) {
    case Shape::fixed:
      return Frame{from};
    case Shape::terminated:
      return frame_text(text, from);
    case Shape::form_data:
      return frame_form_data(text, from, at_end);
    case Shape::until_nul:
      return frame_until(text, from, {"\0", 1}, kLongestText);
    case Shape::macro:
      return frame_until(text, from, "\x1D:", kLongestMacro);
    case Shape::graphic:
    case Shape::character:
      break;
  }
  if (text.size() == start) return std::nullopt;
  if (text[start] != ';') return Frame{start, true};
  const Header header(text, start + 1);
  if (spec.shape == Shape::character) return frame_character(header);
  return frame_graphic(header, stores_graphic(text.substr(start)), progress);
}

bool stores_graphic(std::string_view parameters) {
  return parameters.substr(0, 4).find(',') != kNowhere;
}

int leading_number(std::string_view field) {
  constexpr std::size_t kMostDigits = 5;
  const std::size_t first = std::min(field.find_first_not_of(' '), field.size());
  int number = 0;
  for (const char digit : field.substr(first, kMostDigits)) {
    if (digit < '0' || digit > '9') break;
    number = number * 10 + (digit - '0');
  }
  return number;
}

}  // namespace platen::b_sp2d::syntax
