#pragma once

#include "printers/b_sp2d/parser/print_mode.hpp"
#include "printers/parser.hpp"

namespace platen::b_sp2d::syntax {

inline constexpr char kEscape = '\x1B';
inline constexpr char kGroupSeparator = '\x1D';
inline constexpr char kOpeningBrace = '{';

// Names of what the table does not hold.
inline constexpr std::string_view kText = "text";
inline constexpr std::string_view kUnknown = "unknown";

// How the end of a command is found.
enum class Shape {
  fixed,       // Spec::count bytes follow the code
  terminated,  // Spec::count bytes of any value, then text up to [LF] [NUL] or "|}"
  graphic,     // [ESC] SG
  character,   // [ESC] XD
  form_data,   // LABEL mode's [ESC] X
  until_nul,
  macro,  // up to a second [GS] :
};

struct Spec {
  std::string_view name;  // "ESC XS": the control code, a space and the letters
  unsigned languages;
  Role role;
  Shape shape = Shape::terminated;
  std::size_t count = 0;

  std::string_view code() const { return name.substr(name[2] == ' ' ? 3 : 4); }
};

struct Match {
  const Spec* spec = nullptr;  // null if no command starts here
  bool undecided = false;      // more bytes could change the answer
};

// The command with the longest code at the start of `text`, which is not empty.
Match match_command(std::string_view text);

// "[LF] [NUL]", or "|}" for a command that begins with a brace (5.2.1).
std::string_view terminator_of(std::string_view command);

// What stands between the code of a whole command and its terminator.
std::string_view parameters_of(const Spec& spec, std::string_view command);

// Whether a command after "[ESC] XO" is stored instead of obeyed (5.12.1).
bool is_saved(const Spec& spec);

}  // namespace platen::b_sp2d::syntax
