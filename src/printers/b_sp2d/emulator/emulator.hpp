#pragma once

#include "emulation/emulator.hpp"

namespace platen::b_sp2d {

// Starts in LABEL mode, as the printer leaves the factory, and draws in TPCL-LE mode only.
std::unique_ptr<Emulator> make_emulator(const EmulatorSetup& setup, Tray& tray);

}  // namespace platen::b_sp2d
