#pragma once

#include <initializer_list>

#include "base/time.hpp"

namespace platen {

// Waits until one of `readable` can be read or one of `writable` written, and says whether one
// can. A negative descriptor is passed over, and a signal ends the wait.
bool wait_until_ready(std::initializer_list<int> readable, std::initializer_list<int> writable,
                      Duration patience);

// Whether errno says only that a non-blocking call should be made again later.
bool should_try_again();

// Returns the file status flags as they were.
int make_non_blocking(int descriptor);

}  // namespace platen
