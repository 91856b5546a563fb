#pragma once

#include "emulation/emulator.hpp"

namespace platen::colorworks {

// A strict ESC/Label printer. Each label is one sheet, at the rendering resolution.
std::unique_ptr<Emulator> make_emulator(const EmulatorSetup& setup, Tray& tray);

}  // namespace platen::colorworks
