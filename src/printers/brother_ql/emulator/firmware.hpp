#pragma once

#include "emulation/device/chassis.hpp"

namespace platen::brother_ql {

std::unique_ptr<device::Firmware> make_firmware(device::Chassis& chassis,
                                                const EmulatorSetup& setup);

}  // namespace platen::brother_ql
