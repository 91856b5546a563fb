#include "printers/brother_pj/status.hpp"

#include "base/text.hpp"
#include "printers/conditions.hpp"

namespace platen::brother_pj {
namespace {

using brother::StatusType;

// Brother gives the error bits for the PJ-600 series only.
constexpr int kEndOfPaper = 0x0002;
constexpr int kBatteryEmpty = 0x0008;

void add_faults(Status& status, const brother::StatusFrame& frame, bool has_paper) {
  if (frame.type == StatusType::switched_off) {
    add_condition(status, reason::kOffline, Severity::error,
                  "The printer was switched off. Switch it on.");
  }
  if ((frame.errors & kEndOfPaper) != 0) {
    add_condition(status, reason::kMediaEmpty, Severity::error,
                  "The paper ran out. Insert a sheet or a new roll.");
  }
  if ((frame.errors & kBatteryEmpty) != 0) {
    add_condition(status, reason::kBatteryEmpty, Severity::error,
                  "The battery is empty. Charge it or connect the adapter.");
  }
  // A bit that we do not know holds the job up only if the printer calls it an error.
  const bool failed = frame.type == StatusType::error;
  const bool unknown_bits = (frame.errors & ~(kEndOfPaper | kBatteryEmpty)) != 0;
  if (unknown_bits || (failed && has_paper && frame.errors == 0)) {
    add_condition(status, reason::kOther, failed ? Severity::error : Severity::warning,
                  concat("The printer reports error ",
                         to_hex(Bytes{low_byte(frame.errors), high_byte(frame.errors)}),
                         ". Check its lights, or switch it off and on."));
  }
}

}  // namespace

Report decode_status(const brother::StatusFrame& frame) {
  Report report{.requested = frame.requested,
                .page_printed = frame.type == StatusType::page_printed};
  const bool has_paper = frame.media_type != 0 || frame.media_mm.width != 0;
  add_faults(report.status, frame, has_paper);
  if (report.status.blocks_printing()) {
    report.activity = Activity::dropped;
  } else {
    report.activity = frame.printing ? Activity::printing : Activity::idle;
  }
  // Every cut sheet ends so, and leaves the sensor before it is finished.
  if (!has_paper && report.activity != Activity::printing) {
    add_condition(report.status, reason::kMediaEmpty, Severity::error,
                  "There is no paper. Insert a sheet or a roll.");
  }
  return report;
}

}  // namespace platen::brother_pj
