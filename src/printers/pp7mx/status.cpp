#include "printers/pp7mx/status.hpp"

#include "printers/conditions.hpp"

namespace platen::pp7mx {
namespace {

constexpr Byte kDle = 0x10;
constexpr Byte kEot = 0x04;

// n = 1. Its drawer bit is left out: it cannot tell an open drawer from none.
constexpr Byte kOffline = 0x08;
constexpr Byte kAwaitsResume = 0x20;
// n = 2
constexpr Byte kCoverOpen = 0x04;
constexpr Byte kFeedKey = 0x08;
constexpr Byte kNoPaper = 0x20;
constexpr Byte kError = 0x40;
// n = 3
constexpr Byte kCutError = 0x08;
constexpr Byte kUnrecoverable = 0x20;
constexpr Byte kOutOfRange = 0x40;
// n = 4
constexpr Byte kNearEnd = 0x0C;
constexpr Byte kPaperEnd = 0x60;

}  // namespace

Bytes request_status() { return {kDle, kEot, 1, kDle, kEot, 2, kDle, kEot, 3, kDle, kEot, 4}; }

std::optional<Report> decode_status(StatusReplies replies) {
  const bool offline = (replies.printer & kOffline) != 0;
  const bool failed = (replies.offline & kError) != 0;
  const bool unrecoverable = (replies.error & kUnrecoverable) != 0;
  if (unrecoverable && !offline && !failed) return std::nullopt;

  Report report{.activity = unrecoverable ? Activity::dropped : Activity::unknown};
  const auto stop_if = [&](bool present, std::string_view keyword, std::string_view message) {
    if (present) add_condition(report.status, keyword, Severity::error, message);
  };
  const bool no_paper = (replies.offline & kNoPaper) != 0 || (replies.paper & kPaperEnd) != 0;
  stop_if(unrecoverable, reason::kService,
          "The printer has an error that it cannot recover from. Switch it off and on.");
  stop_if((replies.offline & kCoverOpen) != 0, reason::kCoverOpen, "The cover is open. Close it.");
  stop_if(no_paper, reason::kMediaEmpty, "The paper has run out. Load a new roll.");
  stop_if((replies.error & kCutError) != 0, reason::kMediaJam,
          "The cutter is jammed. Open the cover and clear it.");
  stop_if((replies.error & kOutOfRange) != 0, reason::kOverheated,
          "The printer is too hot, or its voltage is wrong. Let it cool and check its adapter.");
  if (!report.status.blocks_printing()) {
    stop_if(failed, reason::kOther, "The printer reports an error. Open and close the cover.");
    stop_if((replies.offline & kFeedKey) != 0, reason::kHeld, "The feed key is down. Release it.");
    stop_if(!failed && (offline || (replies.printer & kAwaitsResume) != 0), reason::kHeld,
            "The printer is waiting to go back online. Check its paper and press the feed key.");
  }
  if (!no_paper && (replies.paper & kNearEnd) != 0) {
    add_condition(report.status, reason::kMediaLow, Severity::warning,
                  "The paper is nearly used up. Have a new roll ready.");
  }
  return report;
}

}  // namespace platen::pp7mx
