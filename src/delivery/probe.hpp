#pragma once

#include "link/link.hpp"
#include "printers/dialogue.hpp"

namespace platen {

// Connects and asks once. Returns nothing if the printer does not answer, and throws LinkDown if
// it cannot be reached.
std::optional<Status> read_status(Link& link, Clock& clock, Dialogue& dialogue);

}  // namespace platen
