#pragma once

#include "emulation/device/chassis.hpp"

namespace platen::pp7mx {

std::unique_ptr<device::Firmware> make_firmware(device::Chassis& chassis,
                                                const EmulatorSetup& setup);

}  // namespace platen::pp7mx
