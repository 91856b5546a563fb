#pragma once

#include "base/error.hpp"
#include "printers/brother_reading/syntax.hpp"

// What the QL and PocketJet emulators check and keep alike.
namespace platen::brother_reading {

void refuse_unknown(const Command& command, ByteView bytes);

// Returns `value`, or throws Error.
int in_range(std::string_view what, int value, int least, int most);

// The values that the last byte of a command may take.
struct Choices {
  std::string_view name;
  int most = 0;          // from 0
  bool or_digit = true;  // the ASCII digits too
  std::string_view others;
};
void check_choice(std::span<const Choices> table, const Command& command, ByteView bytes);

// Characters an inch that ESC P, ESC M or ESC g selects; 0 for another command.
int selected_pitch(std::string_view name);

// The positions that ESC B, ESC b or ESC D lists; `list` includes its terminator.
std::vector<int> tab_stops(ByteView list, int unit, int most);
std::vector<int> regular_tab_stops(int spacing);
std::optional<int> next_tab_stop(const std::vector<int>& stops, int position);

inline int signed_word_at(ByteView bytes, std::size_t offset) {
  return static_cast<std::int16_t>(word_at(bytes, offset));
}

// The event for a legal command that leaves no mark here.
std::string not_drawn(const Command& command, ByteView bytes);

}  // namespace platen::brother_reading
