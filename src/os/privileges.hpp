#pragma once

namespace platen {

// Leaves root for the printing user, with the groups that own serial ports. Does nothing for any
// other user. Throws Error if it cannot.
void become_printing_user();

}  // namespace platen
