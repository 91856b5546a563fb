#include "printers/colorworks/parser/recogniser.hpp"

#include "printers/colorworks/parser/commands.hpp"
#include "printers/colorworks/parser/parser.hpp"

namespace platen::colorworks {
namespace {

// ZebraDesigner begins every job by setting the prefixes, whatever they were.
constexpr std::string_view kDesignerPreamble = "CT~~CD,~CC^~CT~";

std::string_view without_preamble(std::string_view text) {
  const std::size_t start = text.starts_with('\020') ? 1 : 0;
  return text.substr(start).starts_with(kDesignerPreamble)
             ? text.substr(start + kDesignerPreamble.size())
             : text;
}

// "~JC" is a command; "~DG stores a graphic" and "~~~~" are not.
bool is_control_command(const Command& command, std::string_view text) {
  if (command.name == kUnknown) return false;
  return command.name[0] == '~' && text.substr(command.name.size(), 1) != " ";
}

}  // namespace

// The language is printable, so a text may quote it. A job has nothing but commands outside its
// formats; inside them, people leave remarks and Zebra's commands that Epson lacks.
Likeness recognise(ByteView file) {
  bool in_format = false;
  bool just_opened = false;
  bool has_prose = false;
  bool has_command = false;
  const auto judge = [&](const Command& command, ByteView bytes) {
    if (command.name == kBlank || command.name == kFiller || command.name == kMoreData) return;
    if (command.name == "^XA") {
      in_format = true;
    } else if (command.name == "^XZ") {
      has_command = has_command || in_format;
      in_format = false;
    } else if (command.name == kStrayText) {
      const bool ends_file = as_text(bytes).find_first_not_of("\032\f \t\r\n") == std::string::npos;
      has_prose = has_prose || just_opened || !(in_format || ends_file);
    } else if (in_format) {
      has_command = has_command || command.name != kUnknown;
    } else if (is_control_command(command, as_text(bytes))) {
      has_command = true;
    } else {
      const std::string_view text = as_text(bytes);
      const bool is_word = is_white_space(bytes.subspan(std::min(text.find(' '), text.size())));
      has_prose = has_prose || !is_word;
    }
    just_opened = command.name == "^XA";
  };
  survey(*make_parser(), as_bytes(without_preamble(as_text(file))), judge);
  return has_command && !has_prose ? Likeness::certain : Likeness::none;
}

}  // namespace platen::colorworks
