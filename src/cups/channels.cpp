#include "cups/channels.hpp"

#include <sys/stat.h>

#include "os/readiness.hpp"

namespace platen::cups {

bool has_channels() {
  struct stat back {};
  struct stat side {};
  return fstat(kBackChannel, &back) == 0 && S_ISFIFO(back.st_mode) &&
         fstat(kSideChannel, &side) == 0 && S_ISSOCK(side.st_mode);
}

void write_back_channel(ByteView bytes) {
  constexpr double patience_seconds = 0.01;
  cupsBackChannelWrite(as_text(bytes).data(), bytes.size(), patience_seconds);
}

std::optional<SideMessage> SideChannel::receive() {
  if (!open_ || !wait_until_ready({kSideChannel}, {}, 0s)) return std::nullopt;
  int size = 0xFFFF;
  SideMessage message{.data = Bytes(size)};
  char* data = reinterpret_cast<char*>(message.data.data());
  open_ = cupsSideChannelRead(&message.command, &message.status, data, &size, 0) == 0;
  if (!open_) return std::nullopt;
  message.data.resize(message.status == CUPS_SC_STATUS_TOO_BIG ? 0 : size);
  return message;
}

bool SideChannel::send(const SideMessage& message) {
  return open_ &&
         cupsSideChannelWrite(message.command, message.status, as_text(message.data).data(),
                              static_cast<int>(message.data.size()), 0) == 0;
}

}  // namespace platen::cups
