#pragma once

namespace platen {

// Thrown to leave a job that was cancelled. It is no Error: nothing went wrong.
struct Cancelled {};

// From now on SIGTERM and SIGINT ask for a cancel and interrupt blocking calls, and a closed pipe
// is a write error.
void watch_for_cancel();
bool cancel_requested();

}  // namespace platen
