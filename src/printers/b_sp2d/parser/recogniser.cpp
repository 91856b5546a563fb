#include "printers/b_sp2d/parser/recogniser.hpp"

#include "printers/b_sp2d/parser/command_table.hpp"
#include "printers/b_sp2d/parser/parser.hpp"

namespace platen::b_sp2d {

Likeness recognise(ByteView file) {
  using namespace std::string_view_literals;
  bool terminated = false;
  bool braced = false;
  bool has_text = false;
  const Survey found = survey(*make_parser(), file, [&](const Command& command, ByteView bytes) {
    if (command.name == syntax::kText) {
      has_text = has_text || !is_white_space(bytes);
    } else if (command.role != Role::unknown) {
      braced = braced || bytes[0] == '{';
      terminated = terminated || as_text(bytes).ends_with("\n\0"sv);
    }
  });
  // Commands in braces are printable, so a text may quote them.
  if (braced) return has_text ? Likeness::none : Likeness::certain;
  if (found.commands <= found.unknown) return Likeness::none;
  if (terminated && found.has_page) return Likeness::certain;
  // RECEIPT mode resembles ESC/POS.
  return found.unknown == 0 ? Likeness::possible : Likeness::none;
}

}  // namespace platen::b_sp2d
