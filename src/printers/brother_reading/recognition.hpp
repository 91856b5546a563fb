#pragma once

#include "printers/recognition.hpp"

namespace platen::brother_reading {

// The QL and the PocketJet share much of ESC/P, so each unknown command counts against a file.
inline Likeness recognise(Parser& parser, ByteView file) {
  bool selects_mode = false;
  const Survey found = survey(parser, file, [&](const Command& command, ByteView) {
    selects_mode = selects_mode || command.name == "ESC i a";
  });
  if (found.commands == 0) return Likeness::none;
  if (found.unknown == 0) return selects_mode ? Likeness::certain : Likeness::possible;
  // Drivers for the other models of a range send a few commands that these lack.
  const bool nearly = selects_mode && found.has_page && found.unknown <= found.commands;
  return nearly ? Likeness::possible : Likeness::none;
}

}  // namespace platen::brother_reading
