#include "printers/recognition.hpp"

namespace platen {

Survey survey(Parser& parser, ByteView file, const CommandSplitter::Handler& each) {
  constexpr std::string_view kIntroducers = "\033\035\034\020";
  Survey found;
  while (!file.empty()) {
    const std::optional<Command> command = parser.next(file, true);
    if (!command) break;
    const ByteView bytes = file.first(command->size);
    if (command->role == Role::unknown) {
      if (!is_white_space(bytes)) ++found.unknown;
    } else if (kIntroducers.find(as_text(bytes)[0]) != std::string_view::npos) {
      ++found.commands;
    }
    found.has_page = found.has_page || command->pages > 0;
    if (each) each(*command, bytes);
    file = file.subspan(command->size);
  }
  return found;
}

bool is_white_space(ByteView bytes) {
  return as_text(bytes).find_first_not_of(" \t\r\n") == std::string_view::npos;
}

}  // namespace platen
