#include "printers/pp7mx/parser/commands.hpp"

#include <algorithm>
#include <array>

namespace platen::pp7mx {
namespace {

constexpr std::size_t kLongestText = 256;

bool is_text(Byte byte) { return byte >= ' '; }

// DLE, ESC, FS and GS
bool begins_sequence(Byte byte) { return byte == 0x10 || (byte >= 0x1B && byte <= 0x1D); }

std::size_t text_size(ByteView bytes, bool at_end) {
  const ByteView run = bytes.first(std::min(bytes.size(), kLongestText));
  const std::size_t size = std::find_if_not(run.begin(), run.end(), is_text) - run.begin();
  return size < bytes.size() || size == kLongestText || at_end ? size : size + 1;
}

// A lone DLE, ESC, FS or GS must not swallow the start of the next command.
std::size_t unknown_size(ByteView bytes, bool at_end) {
  if (!begins_sequence(bytes[0])) return 1;
  if (bytes.size() == 1) return at_end ? 1 : 2;
  return begins_sequence(bytes[1]) ? 1 : 2;
}

// Up to `most` bytes from `start`, and the NUL after them if there is one.
std::size_t size_to_nul(ByteView bytes, std::size_t start, std::size_t most, bool at_end) {
  const std::size_t limit = start + most;
  for (std::size_t at = start; at < bytes.size() && at <= limit; ++at) {
    if (bytes[at] == 0) return at + 1;
  }
  return bytes.size() > limit || at_end ? limit : bytes.size() + 1;
}

std::size_t tab_stops_size(ByteView bytes, bool at_end) {
  return size_to_nul(bytes, 2, 32, at_end);
}

std::size_t barcode_size(ByteView bytes, bool at_end) {
  // (46): UPC and EAN end after their last digit even without a NUL.
  constexpr std::array<std::size_t, 7> kMostCharacters = {12, 12, 13, 8, 255, 255, 255};
  const Byte system = bytes[2];
  if (system < kMostCharacters.size()) {
    return size_to_nul(bytes, 3, kMostCharacters[system], at_end);
  }
  if (system < 65) return 3;
  return bytes.size() < 4 ? 4 : 4 + bytes[3];
}

std::size_t bit_image_size(ByteView bytes, bool /*at_end*/) {
  return 5 + word_at(bytes, 3) * (bytes[2] < 32 ? 1 : 3);
}

std::size_t raster_size(ByteView bytes, bool /*at_end*/) {
  // (48): xH is 0. Any other header stands alone, so that it cannot claim gigabytes of data.
  return bytes[5] != 0 ? 8 : 8 + bytes[4] * word_at(bytes, 6);
}

std::size_t flash_images_size(ByteView bytes, bool /*at_end*/) {
  std::size_t size = 3;
  for (int image = 0; image < bytes[2]; ++image) {
    if (bytes.size() < size + 4) return size + 4;
    // (37): the printer stops at a size that is out of range.
    if (word_at(bytes, size) > 1023 || word_at(bytes, size + 2) > 288) return size + 4;
    size += flash_image_size(bytes.subspan(size));
  }
  return size;
}

std::size_t counted_size(ByteView bytes, bool /*at_end*/) { return 5 + word_at(bytes, 3); }

std::size_t cut_size(ByteView bytes, bool /*at_end*/) { return bytes[2] < 65 ? 3 : 4; }

// (29) gives ESC i a parameter, which jobs written for other ESC/POS printers leave out.
std::size_t partial_cut_size(ByteView bytes, bool at_end) {
  if (bytes.size() == 2) return at_end ? 2 : 3;
  return begins_sequence(bytes[2]) ? 2 : 3;
}

constexpr Syntax kText{"", "text", Op::text, Role::content, 1, text_size};
constexpr Syntax kUnknown{"", "unknown", Op::unknown, Role::unknown, 1, unknown_size};
// The start of a longer prefix.
constexpr Syntax kUndecided{"", "unknown", Op::unknown, Role::unknown, 3};

// In octal, DLE is \020, ESC \033, FS \034 and GS \035. The first match counts.
constexpr Syntax kCommands[] = {
    // Pictures are made of these, so they are tried first.
    {"\033$", "ESC $", Op::absolute_position, Role::content, 4},
    {"\033*", "ESC *", Op::bit_image, Role::content, 5, bit_image_size},
    {"\033J", "ESC J", Op::feed_units, Role::content, 3},

    {"\t", "HT", Op::tab, Role::content, 1},
    {"\n", "LF", Op::line_feed, Role::content, 1},
    {"\f", "FF", Op::print_page_and_leave, Role::content, 1},
    {"\r", "CR", Op::carriage_return, Role::content, 1},
    {"\030", "CAN", Op::page_layout, Role::content, 1},
    {"\020\024", "DLE DC4", Op::real_time_pulse, Role::action, 5},
    {"\020\004", "DLE EOT", Op::real_time_status, Role::query, 3},
    {"\033\f", "ESC FF", Op::print_page, Role::content, 2},
    {"\033 ", "ESC SP", Op::other_setting, Role::setting, 3},
    {"\033!", "ESC !", Op::other_setting, Role::setting, 3},
    {"\033-", "ESC -", Op::other_setting, Role::setting, 3},
    {"\0332", "ESC 2", Op::default_line_spacing, Role::setting, 2},
    {"\0333", "ESC 3", Op::line_spacing, Role::setting, 3},
    {"\033=", "ESC =", Op::select_device, Role::setting, 3},
    {"\033@", "ESC @", Op::initialize, Role::setting, 2},
    {"\033D", "ESC D", Op::other_setting, Role::setting, 3, tab_stops_size},
    {"\033L", "ESC L", Op::enter_page_mode, Role::content, 2},
    {"\033M", "ESC M", Op::other_setting, Role::setting, 3},
    {"\033S", "ESC S", Op::leave_page_mode, Role::content, 2},
    {"\033T", "ESC T", Op::other_setting, Role::setting, 3},
    {"\033V", "ESC V", Op::other_setting, Role::setting, 3},
    {"\033W", "ESC W", Op::page_layout, Role::content, 10},
    {"\033\\", "ESC \\", Op::relative_position, Role::content, 4},
    {"\033a", "ESC a", Op::alignment, Role::setting, 3},
    {"\033d", "ESC d", Op::feed_lines, Role::content, 3},
    {"\033i", "ESC i", Op::partial_cut, Role::content, 2, partial_cut_size},
    {"\033m", "ESC m", Op::partial_cut, Role::content, 2},
    {"\033p", "ESC p", Op::drawer_pulse, Role::action, 5},
    {"\033t", "ESC t", Op::other_setting, Role::setting, 3},
    {"\033{", "ESC {", Op::upside_down, Role::setting, 3},
    {"\034!", "FS !", Op::other_setting, Role::setting, 3},
    {"\034S", "FS S", Op::other_setting, Role::setting, 4},
    {"\034p", "FS p", Op::print_flash_image, Role::content, 4},
    {"\034q", "FS q", Op::define_flash_images, Role::action, 3, flash_images_size},
    {"\035!", "GS !", Op::other_setting, Role::setting, 3},
    {"\035$", "GS $", Op::page_layout, Role::content, 4},
    {"\035H", "GS H", Op::other_setting, Role::setting, 3},
    {"\035L", "GS L", Op::left_margin, Role::setting, 4},
    {"\035P", "GS P", Op::motion_units, Role::setting, 4},
    {"\035V", "GS V", Op::cut, Role::content, 3, cut_size},
    {"\035\\", "GS \\", Op::page_layout, Role::content, 4},
    {"\035h", "GS h", Op::other_setting, Role::setting, 3},
    {"\035k", "GS k", Op::barcode, Role::content, 3, barcode_size},
    {"\035v0", "GS v 0", Op::raster_image, Role::content, 8, raster_size},
    {"\035w", "GS w", Op::other_setting, Role::setting, 3},
    {"\035(k", "GS ( k", Op::other_setting, Role::setting, 5, counted_size},
    {"\035(E", "GS ( E", Op::black_mark_setup, Role::action, 5, counted_size},
    // The manual refers to these and does not define them. They have their ESC/POS lengths.
    {"\020\005", "DLE ENQ", Op::unknown, Role::unknown, 3},
    {"\033E", "ESC E", Op::unknown, Role::unknown, 3},
    {"\035(", "GS (", Op::unknown, Role::unknown, 5, counted_size},
    {"\035/", "GS /", Op::unknown, Role::unknown, 3},
    {"\035T", "GS T", Op::unknown, Role::unknown, 3},
    {"\035W", "GS W", Op::unknown, Role::unknown, 4},
    {"\035f", "GS f", Op::unknown, Role::unknown, 3},
};

// Functions of GS ( whose role is not that of their command; the prefix follows the length.
constexpr Syntax kFunctions[] = {
    {"1Q", "GS ( k", Op::print_symbol, Role::content, 5, counted_size},
    {"1R", "GS ( k", Op::query, Role::query, 5, counted_size},
    {"2", "GS ( E", Op::query, Role::query, 5, counted_size},
};

const Syntax& function_of(const Syntax& command, ByteView bytes) {
  if (bytes.size() < command.header_size) return command;
  const std::string_view body = as_text(bytes).substr(command.header_size, word_at(bytes, 3));
  for (const Syntax& function : kFunctions) {
    if (function.name == command.name && body.starts_with(function.prefix)) return function;
  }
  return command;
}

}  // namespace

const Syntax& identify(ByteView bytes) {
  if (is_text(bytes[0])) return kText;
  const std::string_view text = as_text(bytes);
  for (const Syntax& syntax : kCommands) {
    const std::string_view prefix = syntax.prefix;
    const auto matched = std::mismatch(prefix.begin(), prefix.end(), text.begin(), text.end());
    if (matched.first == prefix.end()) {
      return syntax.measure == counted_size ? function_of(syntax, bytes) : syntax;
    }
    if (text.size() == 2 && matched.second == text.end()) return kUndecided;
  }
  return kUnknown;
}

std::optional<std::size_t> command_size(const Syntax& syntax, ByteView bytes, bool at_end) {
  if (bytes.size() < syntax.header_size) return std::nullopt;
  const std::size_t size = syntax.measure ? syntax.measure(bytes, at_end) : syntax.header_size;
  if (size > bytes.size()) return std::nullopt;
  return size;
}

}  // namespace platen::pp7mx
