#include "emulation/emulator.hpp"

#include <algorithm>

namespace platen {

int Printout::cuts() const {
  return static_cast<int>(std::count_if(sheets.begin(), sheets.end(),
                                        [](const Sheet& sheet) { return sheet.cut != Cut::none; }));
}

void emulate(Parser& parser, Emulator& emulator, ByteView stream) {
  CommandSplitter splitter(
      parser, [&](const Command& command, ByteView bytes) { emulator.execute(command, bytes); });
  splitter.feed(stream);
  splitter.finish();
  emulator.finish();
}

}  // namespace platen
