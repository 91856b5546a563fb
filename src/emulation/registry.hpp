#pragma once

#include "emulation/emulator.hpp"

namespace platen {

std::unique_ptr<Emulator> make_emulator(const EmulatorSetup& setup, Tray& tray);

}  // namespace platen
