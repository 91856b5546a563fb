#pragma once

#include "printers/parser.hpp"

// The commands of the ESC/Label Command Reference Guide, chapter 3.
namespace platen::colorworks {

// Text and hexadecimal data are cut into pieces of this size. The pieces after the first are named
// kMoreData.
inline constexpr std::size_t kLongestPiece = 4096;
inline constexpr std::string_view kMoreData = "more data";
inline constexpr std::string_view kBlank = "blank";  // line ends and spaces between commands
inline constexpr std::string_view kStrayText = "text";
inline constexpr std::string_view kUnknown = "unknown";

struct CommandKind {
  static constexpr std::size_t kOpenEnded = kLongestPiece;

  std::string_view name;  // with the factory prefix
  Role role = Role::content;
  // The longest the parameters can be. The next command ends them sooner.
  std::size_t parameter_bytes = kOpenEnded;
  bool prints = false;  // a format that holds it gives a label
};

// The command whose name starts `code`, which has the factory prefix; null if there is none.
const CommandKind* find_command(std::string_view code);

}  // namespace platen::colorworks
