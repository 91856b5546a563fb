#include "emulation/emulator.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace platen {

int Printout::cuts() const {
  return static_cast<int>(std::count_if(sheets.begin(), sheets.end(),
                                        [](const Sheet& sheet) { return sheet.cut != Cut::none; }));
}

Sheet Emulator::tear_off(Dots /*rows*/) { throw Error("The printer holds no uncut paper"); }

void emulate(Parser& parser, Emulator& emulator, ByteView stream) {
  CommandSplitter splitter(
      parser, [&](const Command& command, ByteView bytes) { emulator.execute(command, bytes); });
  splitter.feed(stream);
  splitter.finish();
  emulator.finish();
}

}  // namespace platen
