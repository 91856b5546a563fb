#include "link/descriptor_link.hpp"

#include <fcntl.h>
#include <unistd.h>

#include "os/file.hpp"
#include "os/readiness.hpp"

namespace platen {

DescriptorLink::DescriptorLink(int descriptor)
    : descriptor_(descriptor), original_flags_(make_non_blocking(descriptor)) {}

DescriptorLink::~DescriptorLink() {
  if (original_flags_ >= 0) fcntl(descriptor_, F_SETFL, original_flags_);
}

Exchange DescriptorLink::exchange(ByteView outgoing, Duration patience) {
  const auto try_writing = [&] { return write(descriptor_, outgoing.data(), outgoing.size()); };
  ssize_t count = outgoing.empty() ? 0 : try_writing();
  if (outgoing.empty() || (count < 0 && should_try_again())) {
    if (!wait_until_ready({}, {outgoing.empty() ? -1 : descriptor_}, patience)) return {};
    count = try_writing();
  }
  if (count >= 0) return {.written = static_cast<std::size_t>(count)};
  if (should_try_again()) return {};
  throw Error("Cannot write to the printer: ", system_error_text());
}

}  // namespace platen
