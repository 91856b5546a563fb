#pragma once

#include "printers/parser.hpp"

// Table-driven framing for the languages of Brother's QL and PocketJet printers.
namespace platen::brother_reading {

inline constexpr Byte kEscape = 0x1B;

// The names of commands that no table lists.
inline constexpr std::string_view kText = "text";
inline constexpr std::string_view kUnknown = "unknown";

// A command's size. It may lie past the bytes at hand, and is kIncomplete while it cannot be told.
using Measure = std::size_t (*)(ByteView pending, std::size_t header);
inline constexpr std::size_t kIncomplete = static_cast<std::size_t>(-1);

struct Syntax {
  std::string_view name;
  std::string_view prefix;
  Role role = Role::content;
  std::size_t parameters = 0;  // bytes that always follow the prefix
  Measure measure = nullptr;   // called once prefix and parameters, the header, are at hand
  int pages = 0;
};
using SyntaxTable = std::span<const Syntax>;

// Frames the first row that fits, or else a run of NULs, a run of text or an unknown command.
// Where `has_text` is false, a run of text is an unknown command too.
std::optional<Command> frame(std::initializer_list<SyntaxTable> tables, bool has_text,
                             ByteView pending, bool at_end);

// The header's last two bytes count the data.
std::size_t counted_data(ByteView pending, std::size_t header);

// ESC * m n1 n2. An undefined m has no data.
std::size_t bit_image_data(ByteView pending, std::size_t header);

// Ascending stops. NUL, or a stop that does not ascend, ends the list.
std::size_t tab_list(ByteView pending, std::size_t header);

// Of ESC * mode `mode`; 0 if it is undefined.
int bytes_per_column(int mode);

// Commands that both ESC/P dialects have, and those that work in every command mode.
SyntaxTable common_escp_commands();
SyntaxTable modeless_commands();

// The n of ESC i a and many others may be sent as a number or as its ASCII digit.
constexpr int digit_value(Byte n) { return n >= '0' && n <= '9' ? n - '0' : n; }

inline int word_at(ByteView bytes, std::size_t offset) {
  return little_endian(bytes[offset], bytes[offset + 1]);
}

std::string describe_parameters(const Command& command, ByteView bytes);

}  // namespace platen::brother_reading
