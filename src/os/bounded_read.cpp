#include "os/bounded_read.hpp"

#include <sys/stat.h>

#include <bit>

#include "job/limits.hpp"
#include "os/file.hpp"

namespace platen {

Bytes read_at_most(std::size_t most, int descriptor, std::string_view what, std::string_view hint) {
  const auto check = [&](std::uint64_t size) {
    if (size <= most) return;
    throw PastLimit("Cannot read ", what, ": it is larger than ", most / kMegabyte, " MB", hint);
  };
  Bytes all;
  if (struct stat facts{}; fstat(descriptor, &facts) == 0 && S_ISREG(facts.st_mode)) {
    check(static_cast<std::uint64_t>(facts.st_size));
    all.reserve(static_cast<std::size_t>(facts.st_size));
  }
  Bytes buffer(1 << 16);
  while (const std::size_t count = read_some(descriptor, buffer, what)) {
    const std::size_t size = all.size() + count;
    check(size);
    // Doubling from any other size could reserve nearly twice the limit.
    if (size > all.capacity()) all.reserve(std::bit_ceil(size));
    append(all, ByteView(buffer).first(count));
  }
  return all;
}

}  // namespace platen
