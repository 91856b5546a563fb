#pragma once

#include <string>
#include <vector>

namespace platen::text {

struct Cell {
  char32_t character;
  int column;
  int width;  // in columns
};

// Without its spaces. An accent or an overstruck character has the column of the one it goes over.
using Line = std::vector<Cell>;
using Lines = std::vector<Line>;

// The parts of a decoded text between form feeds, wrapped at words, with a tab stop every eight
// columns. No part is blank or ends in a blank line. `columns` is at least 2.
std::vector<Lines> wrap(std::u32string_view text, int columns);

bool runs_right_to_left(char32_t character);

}  // namespace platen::text
