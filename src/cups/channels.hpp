#pragma once

#include <cups/sidechannel.h>

#include <optional>

#include "base/bytes.hpp"

// The two ways besides the print data in which CUPS joins a filter to its backend.
namespace platen::cups {

inline constexpr int kBackChannel = 3;
inline constexpr int kSideChannel = CUPS_SC_FD;

// Whether the scheduler gave this program both. Ask before opening any file.
bool has_channels();

// Waits a little for a filter that is slow to read, and drops what nobody reads.
void write_back_channel(ByteView bytes);

struct SideMessage {
  cups_sc_command_t command = CUPS_SC_CMD_NONE;
  cups_sc_status_t status = CUPS_SC_STATUS_NONE;
  Bytes data;
};

// Never waits. libcups drops the second of two messages that it reads together, so a request must
// be answered before the next is sent.
class SideChannel {
 public:
  explicit SideChannel(bool open) : open_(open) {}

  std::optional<SideMessage> receive();
  bool send(const SideMessage& message);

  // Negative once the other end has gone.
  int descriptor() const { return open_ ? kSideChannel : -1; }

 private:
  bool open_;
};

}  // namespace platen::cups
