#include "printers/brother_reading/syntax.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace platen::brother_reading {
namespace {

constexpr std::size_t kLongestText = 256;

constexpr Syntax kModeless[] = {
    {"ESC i a", "\033ia", Role::setting, 1},
    {"ESC i S", "\033iS", Role::query},
    {"ESC @", "\033@", Role::setting},
};

constexpr Syntax kCommonEscp[] = {
    {"ESC *", "\033*", Role::content, 3, bit_image_data},
    {"ESC K", "\033K", Role::content, 2, counted_data},
    {"ESC L", "\033L", Role::content, 2, counted_data},
    {"ESC Y", "\033Y", Role::content, 2, counted_data},
    {"ESC Z", "\033Z", Role::content, 2, counted_data},
    {"ESC $", "\033$", Role::content, 2},
    {"ESC \\", "\033\\", Role::content, 2},
    {"ESC J", "\033J", Role::content, 1},
    {"CR", "\r"},
    {"LF", "\n"},
    {"HT", "\t"},
    {"VT", "\v"},
    {"FF", "\f", Role::content, 0, nullptr, 1},
    // Double width by SO ends with the line, so it does not outlive its page.
    {"SO", "\016"},
    {"ESC SO", "\033\016"},
    {"DC4", "\024"},
    {"SI", "\017", Role::setting},
    {"ESC SI", "\033\017", Role::setting},
    {"DC2", "\022", Role::setting},
    {"ESC 0", "\0330", Role::setting},
    {"ESC 2", "\0332", Role::setting},
    {"ESC 3", "\0333", Role::setting, 1},
    {"ESC A", "\033A", Role::setting, 1},
    {"ESC B", "\033B", Role::setting, 0, tab_list},
    {"ESC D", "\033D", Role::setting, 0, tab_list},
    {"ESC l", "\033l", Role::setting, 1},
    {"ESC Q", "\033Q", Role::setting, 1},
    {"ESC 4", "\0334", Role::setting},
    {"ESC 5", "\0335", Role::setting},
    {"ESC E", "\033E", Role::setting},
    {"ESC F", "\033F", Role::setting},
    {"ESC G", "\033G", Role::setting},
    {"ESC H", "\033H", Role::setting},
    {"ESC P", "\033P", Role::setting},
    {"ESC M", "\033M", Role::setting},
    {"ESC g", "\033g", Role::setting},
    {"ESC R", "\033R", Role::setting, 1},
    {"ESC q", "\033q", Role::setting, 1},
    {"ESC k", "\033k", Role::setting, 1},
    {"ESC t", "\033t", Role::setting, 1},
    {"ESC p", "\033p", Role::setting, 1},
    {"ESC W", "\033W", Role::setting, 1},
    {"ESC -", "\033-", Role::setting, 1},
    {"ESC !", "\033!", Role::setting, 1},
    {"ESC SP", "\033 ", Role::setting, 1},
};

bool is_text(Byte byte) { return byte >= ' '; }

std::optional<Command> frame_run(Command run, bool (*belongs)(Byte), ByteView pending,
                                 bool at_end) {
  const std::size_t longest = run.size;
  const ByteView window = pending.first(std::min(longest, pending.size()));
  run.size = std::find_if_not(window.begin(), window.end(), belongs) - window.begin();
  if (run.size == pending.size() && run.size < longest && !at_end) return std::nullopt;
  return run;
}

std::optional<Command> frame_row(const Syntax& row, ByteView pending) {
  std::size_t size = row.prefix.size() + row.parameters;
  if (size <= pending.size() && row.measure != nullptr) size = row.measure(pending, size);
  if (size > pending.size()) return std::nullopt;
  return Command{size, row.name, row.role, row.pages};
}

}  // namespace

SyntaxTable common_escp_commands() { return kCommonEscp; }
SyntaxTable modeless_commands() { return kModeless; }

std::optional<Command> frame(std::initializer_list<SyntaxTable> tables, bool has_text,
                             ByteView pending, bool at_end) {
  const std::string_view start = as_text(pending);
  for (const SyntaxTable table : tables) {
    for (const Syntax& row : table) {
      const auto [in_prefix, in_start] =
          std::mismatch(row.prefix.begin(), row.prefix.end(), start.begin(), start.end());
      if (in_prefix == row.prefix.end() || in_start == start.end()) return frame_row(row, pending);
    }
  }
  if (pending[0] == 0) return frame_filler(pending, at_end);
  if (is_text(pending[0])) {
    const Command run = has_text ? Command{kLongestText, kText, Role::content}
                                 : Command{kLongestText, kUnknown, Role::unknown};
    return frame_run(run, is_text, pending, at_end);
  }
  if (pending[0] != kEscape) return Command{1, kUnknown, Role::unknown};
  if (pending.size() < 2) return std::nullopt;
  return Command{pending[1] == kEscape ? 1U : 2U, kUnknown, Role::unknown};
}

std::size_t counted_data(ByteView pending, std::size_t header) {
  return header + word_at(pending, header - 2);
}

std::size_t bit_image_data(ByteView pending, std::size_t header) {
  return header + word_at(pending, header - 2) * bytes_per_column(pending[header - 3]);
}

std::size_t tab_list(ByteView pending, std::size_t header) {
  int previous = 0;
  for (std::size_t i = header; i < pending.size(); ++i) {
    if (pending[i] <= previous) return i + 1;
    previous = pending[i];
  }
  return kIncomplete;
}

int bytes_per_column(int mode) {
  if (mode <= 4 || mode == 6) return 1;
  if (mode == 32 || mode == 33 || (mode >= 38 && mode <= 40)) return 3;
  return mode >= 71 && mode <= 73 ? 6 : 0;
}

std::string describe_parameters(const Command& command, ByteView bytes) {
  constexpr std::size_t kMostShown = 14;
  if (command.name == kFiller) return concat(bytes.size(), " bytes");
  if (command.name == kText) {
    std::string text(as_text(bytes));
    // The printer's code page is not UTF-8.
    std::replace_if(
        text.begin(), text.end(), [](char letter) { return static_cast<Byte>(letter) > '~'; }, '?');
    return concat('"', text, '"');
  }
  if (command.name == "ESC *") {
    return concat("mode ", bytes[2], ", ", word_at(bytes, 3), " columns");
  }
  // A name has one word for each byte of the prefix.
  const std::size_t words = std::count(command.name.begin(), command.name.end(), ' ') + 1;
  const ByteView rest = bytes.subspan(command.name == kUnknown ? 0 : std::min(words, bytes.size()));
  return rest.size() <= kMostShown ? to_hex(rest) : concat(rest.size(), " bytes");
}

}  // namespace platen::brother_reading
