#pragma once

#include "printers/parser.hpp"

// The commands of the PP7MX Printer Command Manual, section 1, and their lengths.
namespace platen::pp7mx {

enum class Op {
  unknown,
  text,
  tab,
  line_feed,
  carriage_return,
  feed_units,
  feed_lines,
  absolute_position,
  relative_position,
  left_margin,
  alignment,
  upside_down,
  motion_units,
  line_spacing,
  default_line_spacing,
  bit_image,
  raster_image,
  define_flash_images,
  print_flash_image,
  barcode,
  print_symbol,
  enter_page_mode,
  leave_page_mode,
  print_page,
  print_page_and_leave,
  page_layout,
  cut,
  partial_cut,
  drawer_pulse,
  real_time_pulse,
  real_time_status,
  query,
  select_device,
  initialize,
  black_mark_setup,
  other_setting,
};

struct Syntax {
  std::string_view prefix;
  std::string_view name;
  Op op;
  Role role;
  std::size_t header_size;  // the prefix and the parameters that are always there
  // For a command of varying length, given at least its header: the whole size, or any size
  // beyond the bytes given if they do not tell yet.
  std::size_t (*measure)(ByteView bytes, bool at_end) = nullptr;
};

// The command with which `bytes`, not empty, begin. The answer is final once they hold its size.
const Syntax& identify(ByteView bytes);

// Nothing if `bytes` end inside the command.
std::optional<std::size_t> command_size(const Syntax& syntax, ByteView bytes, bool at_end);

inline int word_at(ByteView bytes, std::size_t at) {
  return little_endian(bytes[at], bytes[at + 1]);
}

// The size of one image of FS q, with the four bytes of `header`.
inline std::size_t flash_image_size(ByteView header) {
  return 4 + std::size_t{8} * word_at(header, 0) * word_at(header, 2);
}
inline constexpr std::size_t kFlashCapacity = 8096;

inline bool selects_printer(ByteView select_device) { return (select_device[2] & 1) != 0; }

}  // namespace platen::pp7mx
