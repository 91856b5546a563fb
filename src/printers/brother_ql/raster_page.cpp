#include "printers/brother_ql/raster_page.hpp"

#include <algorithm>
#include <cstring>

#include "printers/brother_ql/commands.hpp"

namespace platen::brother_ql {
namespace {

constexpr std::size_t kLongestRun = 128;

// How often the first byte repeats, itself included.
std::size_t run_length(ByteView bytes) {
  constexpr std::size_t word = 8;
  const std::size_t limit = std::min(bytes.size(), kLongestRun);
  std::size_t length = 1;
  while (length + word <= limit && std::memcmp(&bytes[length - 1], &bytes[length], word) == 0) {
    length += word;
  }
  while (length < limit && bytes[length] == bytes[0]) ++length;
  return length;
}

// The bytes before the first run of three; breaking a literal for a shorter run saves nothing.
std::size_t literal_length(ByteView bytes) {
  const std::size_t limit = std::min(bytes.size(), kLongestRun);
  for (std::size_t at = 1; at < limit && at + 2 < bytes.size(); ++at) {
    if (bytes[at] == bytes[at + 1] && bytes[at] == bytes[at + 2]) return at;
  }
  return limit;
}

}  // namespace

void append_packbits(Bytes& to, ByteView line) {
  while (!line.empty()) {
    std::size_t length = run_length(line);
    if (length > 1) {
      to.push_back(static_cast<Byte>(257 - length));
      to.push_back(line[0]);
    } else {
      length = literal_length(line);
      to.push_back(static_cast<Byte>(length - 1));
      append(to, line.first(length));
    }
    line = line.subspan(length);
  }
}

Bytes raster_lines(const Hardware& hardware, const DkRoll& roll, const Bitmap& dots, Dots lines) {
  // A line goes out from right to left. Moving the page onto the head's byte grid first lets
  // whole bytes be mirrored.
  const Dots left = hardware.head_dots - roll.idle_pins(hardware) - roll.printable.width;
  const Bitmap rows = dots.cropped({-(left % 8), 0, roll.printable.width + left % 8, lines});
  Bytes line(hardware.head_dots / 8);
  const auto print_area = std::span(line).first(line.size() - left / 8).last(rows.row_bytes());

  Bytes commands;
  Bytes packed;
  ByteView packed_row;
  for (Dots y = 0; y < lines; ++y) {
    const ByteView row = rows.row(y);
    if (!hardware.packbits) {
      mirror_bits(row, print_area);
      append_raster_line(commands, line);
    } else if (is_blank(row)) {
      append_blank_line(commands);
    } else {
      if (as_text(row) != as_text(packed_row)) {
        mirror_bits(row, print_area);
        packed.clear();
        append_packbits(packed, line);
        packed_row = row;
      }
      append_raster_line(commands, packed);
    }
  }
  return commands;
}

}  // namespace platen::brother_ql
