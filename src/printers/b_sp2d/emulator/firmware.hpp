#pragma once

#include "emulation/device/chassis.hpp"

namespace platen::b_sp2d {

std::unique_ptr<device::Firmware> make_firmware(device::Chassis& chassis,
                                                const EmulatorSetup& setup);

}  // namespace platen::b_sp2d
