#include "printers/brother_ql/status.hpp"

#include "base/text.hpp"
#include "printers/brother_ql/roll_check.hpp"
#include "printers/conditions.hpp"

namespace platen::brother_ql {
namespace {

using brother::StatusFrame;
using brother::StatusType;

constexpr int kBusy = 0x0010;
constexpr int kSwitchedOff = 0x0020;
constexpr int kBufferFull = 0x0200;
constexpr Byte kCoolingBegan = 0x03;
constexpr Byte kCoolingEnded = 0x04;

struct Fault {
  int mask;
  std::string_view keyword;
  std::string_view message;
};

// ESC i S, tables 1 and 2. Only sister models have 0002 and 0080.
constexpr Fault kFaults[] = {
    {kSwitchedOff, reason::kOffline, "The printer was switched off. Switch it on."},
    {0x1000, reason::kCoverOpen, "The cover is open. Close it."},
    {0x0001, reason::kMediaEmpty, "The roll is missing or used up. Load a new roll."},
    {0x0002, reason::kMediaEmpty, "The roll is used up. Load a new roll."},
    {0x0004, reason::kMediaJam, "The cutter is jammed. Clear the label outlet."},
    {0x0080, reason::kService, "The fan has failed. Have the printer serviced."},
    {0x0100, reason::kMediaNeeded, "The printer refused the roll. Load the one this job needs."},
    {kBufferFull, reason::kMemoryFull,
     "The page does not fit in the printer's memory. Print a shorter page."},
    {0x0400, reason::kDataDamaged,
     "Data was damaged on its way to the printer. Check the connection."},
    {0x4000, reason::kMediaJam,
     "The roll does not feed, or is used up. Clear any jam and load the roll again."},
    {0x8000, reason::kService, "The printer has a system error. Switch it off and on."},
};

void add_faults(Status& status, const StatusFrame& frame) {
  const int errors = frame.errors | (frame.type == StatusType::switched_off ? kSwitchedOff : 0);
  for (const Fault& fault : kFaults) {
    if ((errors & fault.mask) != 0)
      add_condition(status, fault.keyword, Severity::error, fault.message);
  }
  if (status.conditions.empty() && frame.type == StatusType::error && errors != kBusy) {
    add_condition(
        status, reason::kOther, Severity::error,
        concat("The printer reports error ", to_hex(Bytes{low_byte(errors), high_byte(errors)}),
               ". Open and close the cover, or switch it off and on."));
  }
}

}  // namespace

bool is_cooling(const StatusFrame& frame, bool was_cooling) {
  if (frame.notification == kCoolingBegan) return true;
  return was_cooling && frame.notification != kCoolingEnded && frame.printing &&
         frame.type != StatusType::page_printed;
}

Report decode_status(const StatusFrame& frame, bool cooling) {
  Report report{.requested = frame.requested,
                .page_printed = frame.type == StatusType::page_printed};
  Status& status = report.status;
  add_faults(status, frame);
  if (status.blocks_printing()) {
    report.activity = (frame.errors & kBufferFull) != 0 ? Activity::refused : Activity::dropped;
  } else {
    const bool working = frame.printing || cooling || (frame.errors & kBusy) != 0;
    report.activity = working ? Activity::printing : Activity::idle;
  }
  // An empty bay sets no error bit.
  if (frame.media_type == 0) {
    add_condition(status, reason::kMediaEmpty, Severity::error, "There is no roll. Load one.");
  }
  if (cooling) {
    add_condition(status, reason::kCooling, Severity::report,
                  "The print head is cooling down. Printing goes on by itself.");
  }
  if (const std::optional<RollSize> size = roll_size(frame.media_type, frame.media_mm)) {
    if (const DkRoll* roll = find_roll(*size)) status.loaded = roll->keyword;
  }
  return report;
}

}  // namespace platen::brother_ql
