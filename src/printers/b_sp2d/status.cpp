#include "printers/b_sp2d/status.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "printers/conditions.hpp"

namespace platen::b_sp2d {
namespace {

constexpr int kNoCode = -1;

struct State {
  int tpcl_code;
  int short_code;
  Activity activity;  // in TPCL-LE mode (8.3.4)
  std::string_view keyword;
  std::string_view message;
  bool kept_only_if_resuming = false;
};

constexpr std::string_view kCloseCover = "The cover is open. Close it.";
constexpr std::string_view kLoadPaper = "The paper has run out. Load more and close the cover.";

// 8.16. Only the latest state shows, so an open cover may hide a label that waits for paper.
constexpr State kStates[] = {
    {0, 0x00, Activity::idle},
    {40, 0x10, Activity::idle},
    {41, kNoCode, Activity::idle},
    {2, 0x0B, Activity::printing},
    {1, 0x01, Activity::printing, reason::kCoverOpen, kCloseCover},
    {15, 0x05, Activity::printing, reason::kCoverOpen, kCloseCover, true},
    {13, 0x04, Activity::printing, reason::kMediaEmpty, kLoadPaper, true},
    {9, 0x0D, Activity::idle, reason::kMediaEmpty, kLoadPaper},
    {6, 0x02, Activity::refused, reason::kBadCommand,
     "The printer refused a command. Open and close the cover."},
    {7, 0x0C, Activity::dropped, reason::kDataDamaged,
     "Data was damaged on the line. Check the speed and parity, then open and close the cover."},
    {11, 0x03, Activity::dropped, reason::kMediaJam,
     "The paper is jammed, or the labels are not the job's size. Reload it and close the cover."},
    {17, 0x06, Activity::dropped, reason::kHeadBroken,
     "The print head has broken dots. Switch the printer off and have the head replaced."},
    {18, 0x07, Activity::dropped, reason::kOverheated,
     "The print head is too hot. Let it cool, then open and close the cover."},
    {36, 0x0A, Activity::dropped, reason::kBatteryEmpty, "The battery is empty. Charge it."},
    {50, 0x08, Activity::dropped, reason::kMemoryFailed,
     "The printer could not write to its flash memory. Open and close the cover."},
    {51, 0x09, Activity::dropped, reason::kMemoryFailed,
     "The printer could not erase its flash memory. Open and close the cover."},
    {54, 0x0E, Activity::refused, reason::kMemoryFull,
     "The printer's flash memory is full. Format the storage area that the job uses."},
};

// 6.12.1 gives five steps of voltage; these percentages only keep their order.
void add_battery(Status& status, int step) {
  constexpr std::array kPerCent{0, 10, 40, 70, 100};
  constexpr int kAboutTwentyLabels = 2;
  status.supplies.push_back({"Battery", "other", "none", kPerCent.at(step - 1)});
  const bool empty =
      !status.conditions.empty() && status.conditions[0].keyword == reason::kBatteryEmpty;
  if (step <= kAboutTwentyLabels && !empty) {
    add_condition(status, reason::kBatteryLow, Severity::warning,
                  "The battery is low. Charge it soon.");
  }
}

Activity activity_of(const State& state, const StatusFrame& frame, bool receipt1) {
  if (state.kept_only_if_resuming && !frame.tpcl && !receipt1) return Activity::dropped;
  // The paper may end cleanly after one label of several.
  if (state.keyword == reason::kMediaEmpty && frame.labels_left > 0) return Activity::printing;
  return state.activity;
}

}  // namespace

Report decode_status(const StatusFrame& frame, bool receipt1) {
  Report report{.requested = frame.requested};
  const State* state = std::find_if(std::begin(kStates), std::end(kStates), [&](const State& row) {
    return frame.code == (frame.tpcl ? row.tpcl_code : row.short_code);
  });
  if (state == std::end(kStates)) {
    add_condition(report.status, reason::kOther, Severity::error,
                  concat("The printer reports status ", frame.code, ". Open and close the cover."));
  } else {
    report.activity = activity_of(*state, frame, receipt1);
    if (!state->keyword.empty()) {
      add_condition(report.status, state->keyword, Severity::error, state->message);
    }
  }
  if (!frame.tpcl) add_battery(report.status, frame.battery);
  // Before an issue has begun the count is 0 too, which must not pass for "all printed".
  if (frame.tpcl && (frame.labels_left > 0 || report.activity == Activity::idle)) {
    report.copies_left = frame.labels_left;
  }
  return report;
}

}  // namespace platen::b_sp2d
