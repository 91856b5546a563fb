#pragma once

#include "printers/colorworks/graphic.hpp"
#include "printers/colorworks/hardware.hpp"
#include "printers/model.hpp"

namespace platen::colorworks {

std::vector<Option> options(const Hardware& hardware);
std::vector<Conflict> conflicts(const Hardware& hardware);

int chosen_dpi(const Settings& settings);
Coding chosen_coding(const Settings& settings);

// Whether pages on `stock` have a fixed length, given the paper that the options describe.
Form settled_form(const Settings& settings, const Stock& stock);

// The commands for the chosen coating, form, sensor, quality and peeler mode.
std::string mode_commands(const Settings& settings, int dpi);

}  // namespace platen::colorworks
