#pragma once

#include "emulation/emulator.hpp"

namespace platen::pp7mx {

// A sheet is the paper between two cuts.
std::unique_ptr<Emulator> make_emulator(const EmulatorSetup& setup, Tray& tray);

}  // namespace platen::pp7mx
