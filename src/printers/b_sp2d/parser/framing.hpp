#pragma once

#include "printers/b_sp2d/parser/command_table.hpp"

namespace platen::b_sp2d::syntax {

struct Frame {
  std::size_t size = 0;
  bool broken = false;  // it has no proper end; `size` is how much to skip
};

// How far the runs of an incomplete PCX file were followed, so that each is read once.
struct PcxProgress {
  std::size_t offset = 0;
  std::size_t unpacked = 0;
};

// Where the command at the start of `text` ends; nothing if it needs more bytes.
std::optional<Frame> frame_command(const Spec& spec, std::string_view text, bool at_end,
                                   PcxProgress& progress);

// Whether the parameters of "[ESC] SG" begin with a graphic number, as outside TPCL-LE mode.
bool stores_graphic(std::string_view parameters);

// The number that a field starts with, after any spaces; 0 if there is none.
int leading_number(std::string_view field);

}  // namespace platen::b_sp2d::syntax
