#pragma once

#include "printers/b_sp2d/commands.hpp"
#include "printers/settings.hpp"
#include "printers/stock.hpp"

// What the paper and the options mean for the printable area and the sensor.
namespace platen::b_sp2d {

inline constexpr Resolution kHeadDpi{203, 203};

// Throws Error for a label longer than the sensor allows.
Layout lay_out(const Settings& settings, const Stock& stock);

Sensor sensor_for(const Settings& settings, const Layout& layout);

}  // namespace platen::b_sp2d
