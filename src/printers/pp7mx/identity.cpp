#include "printers/pp7mx/identity.hpp"

#include <algorithm>

#include "printers/flow_control.hpp"
#include "printers/pp7mx/status.hpp"

namespace platen::pp7mx {
namespace {

// DLE EOT 1 (6). The manual has no command that gives a name. The other values of n are left out,
// since ESC/Label reads 02 and 03 as the start and end of a label.
constexpr std::string_view kAskPrinterState = "\x10\x04\x01";

// Three idle seconds clear these bytes from a B-SP2D (10.3 of its manual).
constexpr Duration kUntilOthersForget = 3500ms;

std::optional<Claim> read(ByteView heard) {
  Bytes reply(heard.begin(), heard.end());
  std::erase_if(reply, is_flow_control);
  if (reply.size() != 1 || !is_status_reply(reply[0])) return std::nullopt;
  return Claim{"PP7MX"};
}

}  // namespace

constexpr Identification kIdentification{Turn::receipt_status, kAskPrinterState, kUntilOthersForget,
                                         read};

}  // namespace platen::pp7mx
