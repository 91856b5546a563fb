#include "os/memory.hpp"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace platen {

void keep_freed_memory() {
#ifdef __GLIBC__
  constexpr int largest_block_kept = 2 << 20;
  mallopt(M_MMAP_THRESHOLD, largest_block_kept);
  mallopt(M_TRIM_THRESHOLD, 4 * largest_block_kept);
#endif
}

}  // namespace platen
