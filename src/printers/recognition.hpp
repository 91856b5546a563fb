#pragma once

#include "printers/parser.hpp"

// Tells a file in a printer's language from text, and from the languages of other printers.
namespace platen {

enum class Likeness {
  none,
  possible,  // valid in the language, but perhaps in another too
  certain,
};

// What a family's parser makes of a file.
struct Survey {
  std::size_t commands = 0;  // of the manual, and begun by ESC, GS, FS or DLE
  std::size_t unknown = 0;   // not in the manual, white space aside
  bool has_page = false;
};

// `each` sees every command, for what only the family can judge. A last one cut short is left out.
Survey survey(Parser& parser, ByteView file, const CommandSplitter::Handler& each = {});

bool is_white_space(ByteView bytes);

}  // namespace platen
