#pragma once

#include "emulation/emulator.hpp"

namespace platen::brother_ql {

std::unique_ptr<Emulator> make_emulator(const EmulatorSetup& setup, Tray& tray);

}  // namespace platen::brother_ql
