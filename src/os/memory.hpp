#pragma once

namespace platen {

// Lets each page reuse the memory of the one before. glibc would hand it back to the kernel, which
// then spends longer on mapping and clearing it than a label takes to encode.
void keep_freed_memory();

}  // namespace platen
