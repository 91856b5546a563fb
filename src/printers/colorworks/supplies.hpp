#pragma once

#include "printers/status.hpp"

// The replies to ~H(QIQ and ~H(QMN. They give warnings only: ~H(SEA,E says when printing stops.
namespace platen::colorworks {

// `levels` is "RH,RM,RL,RN": black, cyan, magenta, yellow.
void add_inks(Status& status, std::string_view levels);
void add_maintenance_box(Status& status, std::string_view level);

// " Ink needed: cyan, yellow." or nothing.
std::string spent_inks(std::string_view levels);

}  // namespace platen::colorworks
