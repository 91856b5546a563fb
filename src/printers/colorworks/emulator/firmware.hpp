#pragma once

#include "emulation/device/chassis.hpp"

namespace platen::colorworks {

std::unique_ptr<device::Firmware> make_firmware(device::Chassis& chassis,
                                                const EmulatorSetup& setup);

}  // namespace platen::colorworks
