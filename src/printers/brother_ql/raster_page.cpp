#include "printers/brother_ql/raster_page.hpp"

#include <algorithm>

#include "image/words.hpp"
#include "printers/brother_ql/commands.hpp"

namespace platen::brother_ql {
namespace {

constexpr std::size_t kLongestRun = 128;

// How often the first byte repeats, itself included.
std::size_t run_length(ByteView bytes) {
  const std::size_t limit = std::min(bytes.size(), kLongestRun);
  std::size_t length = 1;
  for (; length + kWordBytes <= limit; length += kWordBytes) {
    const Word others = load_word(&bytes[length]) ^ in_every_byte(bytes[0]);
    if (others != 0) return length + zero_bytes_at_start(others);
  }
  while (length < limit && bytes[length] == bytes[0]) ++length;
  return length;
}

// The bytes before the first run of three; breaking a literal for a shorter run saves nothing.
std::size_t literal_length(ByteView bytes) {
  const std::size_t limit = std::min(bytes.size(), kLongestRun);
  std::size_t at = 1;
  for (; at < limit && at + 2 + kWordBytes <= bytes.size(); at += kWordBytes) {
    const Word word = load_word(&bytes[at]);
    const Word changes = (word ^ load_word(&bytes[at + 1])) | (word ^ load_word(&bytes[at + 2]));
    const int run = first_zero_byte(changes);
    if (run < kWordBytes) return std::min(at + run, limit);
  }
  for (; at < limit && at + 2 < bytes.size(); ++at) {
    if (bytes[at] == bytes[at + 1] && bytes[at] == bytes[at + 2]) return at;
  }
  return limit;
}

}  // namespace

void append_packbits(Bytes& to, ByteView line) {
  const std::size_t start = to.size();
  to.resize(start + 2 * line.size());
  auto out = to.begin() + static_cast<std::ptrdiff_t>(start);
  while (!line.empty()) {
    std::size_t length = run_length(line);
    if (length > 1) {
      *out++ = static_cast<Byte>(257 - length);
      *out++ = line[0];
    } else {
      length = literal_length(line);
      *out++ = static_cast<Byte>(length - 1);
      out = std::copy_n(line.begin(), length, out);
    }
    line = line.subspan(length);
  }
  to.erase(out, to.end());
}

Bytes raster_lines(const Hardware& hardware, const DkRoll& roll, const Bitmap& dots, Dots lines) {
  // A line goes out from right to left. Moving a row onto the head's byte grid first lets whole
  // bytes be mirrored.
  const Dots left = hardware.head_dots - roll.idle_pins(hardware) - roll.printable.width;
  Bitmap moved(roll.printable.width + left % 8, 1);
  Bytes line(hardware.head_dots / 8);
  const auto print_area = std::span(line).first(line.size() - left / 8).last(moved.row_bytes());

  Bytes commands;
  Bytes command;
  Bytes packed;
  for (Dots y = 0; y < lines; ++y) {
    const bool repeats =
        y > 0 && y < dots.height() && as_text(dots.row(y)) == as_text(dots.row(y - 1));
    if (!repeats) {
      std::fill_n(moved.row(0).begin(), moved.row_bytes(), 0);
      moved.draw(dots, left % 8, -y);
      mirror_bits(moved.row(0), print_area);
      command.clear();
      if (!hardware.packbits) {
        append_raster_line(command, line);
      } else if (is_blank(moved.row(0))) {
        append_blank_line(command);
      } else {
        packed.clear();
        append_packbits(packed, line);
        append_raster_line(command, packed);
      }
    }
    append(commands, command);
  }
  return commands;
}

}  // namespace platen::brother_ql
