#pragma once

#include "printers/status.hpp"

namespace platen {

// Whole lines: whether the printer can print, then its conditions, paper and supplies.
std::string status_for_people(const Status& status);

// One line: {"ready":false,"conditions":[{"keyword","severity","message"}],"loaded":null,
// "supplies":[{"name","type","colour","level"}]}. What is not known is null.
std::string status_as_json(const Status& status);

}  // namespace platen
