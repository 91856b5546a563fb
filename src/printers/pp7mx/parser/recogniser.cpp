#include "printers/pp7mx/parser/recogniser.hpp"

#include "printers/pp7mx/parser/parser.hpp"

namespace platen::pp7mx {

Likeness recognise(ByteView file) {
  constexpr Byte kGroupSeparator = 0x1D;
  bool has_gs_command = false;
  bool selects_brother_mode = false;
  std::size_t foreign = 0;
  std::optional<bool> begins_with_text;
  bool ends_with_text = false;
  const Survey found = survey(*make_parser(), file, [&](const Command& command, ByteView bytes) {
    if (!is_white_space(bytes) && command.name != kFiller) {
      ends_with_text = command.name == "text";
      if (!begins_with_text) begins_with_text = ends_with_text;
    }
    selects_brother_mode = selects_brother_mode || as_text(bytes) == "\033ia";
    if (command.name == "unknown") {
      ++foreign;
    } else if (bytes[0] == kGroupSeparator) {
      has_gs_command = true;
    }
  });
  // A job sets the printer up first, or feeds and cuts last. Commands with text on both sides may
  // have come with a customer's name, and must not open the drawer.
  if (begins_with_text.value_or(false) && ends_with_text) return Likeness::none;
  // Programs write for any ESC/POS printer, so some of their commands are not in this manual.
  const std::size_t known = found.commands + found.unknown - foreign;
  if (known <= foreign || (selects_brother_mode && !has_gs_command)) return Likeness::none;
  return has_gs_command && foreign == 0 ? Likeness::certain : Likeness::possible;
}

}  // namespace platen::pp7mx
