#pragma once

#include <cstddef>
#include <optional>

namespace platen {

// How many bytes the peer last offered to take. None where the system does not say.
std::optional<std::size_t> peer_window(int socket);

}  // namespace platen
