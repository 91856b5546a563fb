#pragma once

#include "printers/b_sp2d/commands.hpp"
#include "printers/settings.hpp"
#include "printers/stock.hpp"

// What the paper and the options mean for the printable area and the sensor.
namespace platen::b_sp2d {

inline constexpr Resolution kHeadDpi{203, 203};
// Where printing starts, from the leading edge of a label (5.4.1).
inline constexpr Millimetres kLabelTopMargin = 3_mm;

// Throws Error for a label longer than the sensor allows.
Layout lay_out(const Settings& settings, const Stock& stock);

LabelSize label_size(const Layout& layout, Millimetres gap);

Sensor sensor_for(const Settings& settings, const Layout& layout);

}  // namespace platen::b_sp2d
