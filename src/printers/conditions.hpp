#pragma once

#include <span>

#include "printers/status.hpp"

// Every keyword that Platen puts in printer-state-reasons.
namespace platen::reason {

// Registered for IPP, or CUPS's own.
inline constexpr std::string_view kConnecting = "connecting-to-device";
inline constexpr std::string_view kCoverOpen = "cover-open";
inline constexpr std::string_view kInkEmpty = "marker-supply-empty";
inline constexpr std::string_view kInkLow = "marker-supply-low";
inline constexpr std::string_view kInterlockOpen = "interlock-open";
inline constexpr std::string_view kMediaEmpty = "media-empty";
inline constexpr std::string_view kMediaJam = "media-jam";
inline constexpr std::string_view kMediaLow = "media-low";
inline constexpr std::string_view kMediaNeeded = "media-needed";
inline constexpr std::string_view kOffline = "offline";
inline constexpr std::string_view kOther = "other";
inline constexpr std::string_view kWasteAlmostFull = "marker-waste-almost-full";
inline constexpr std::string_view kWasteFull = "marker-waste-full";

inline constexpr std::string_view kBadCommand = "com.platen.bad-command";
inline constexpr std::string_view kBatteryEmpty = "com.platen.battery-empty";
inline constexpr std::string_view kBatteryLow = "com.platen.battery-low";
inline constexpr std::string_view kCalibration = "com.platen.calibration-failed";
inline constexpr std::string_view kCleaning = "com.platen.cleaning";
inline constexpr std::string_view kCooling = "com.platen.cooling";
inline constexpr std::string_view kDataDamaged = "com.platen.data-damaged";
inline constexpr std::string_view kHeadBroken = "com.platen.head-broken";
// A printer's pause key. The registered `paused` would stop the queue.
inline constexpr std::string_view kHeld = "com.platen.held";
inline constexpr std::string_view kMemoryFailed = "com.platen.memory-failed";
inline constexpr std::string_view kMemoryFull = "com.platen.memory-full";
inline constexpr std::string_view kNotReady = "com.platen.not-ready";
inline constexpr std::string_view kNozzleCheckOff = "com.platen.nozzle-check-off";
inline constexpr std::string_view kNozzlesClogged = "com.platen.nozzles-clogged";
inline constexpr std::string_view kOverheated = "com.platen.overheated";
inline constexpr std::string_view kPanel = "com.platen.panel-waiting";
inline constexpr std::string_view kRemovePaper = "com.platen.remove-paper";
inline constexpr std::string_view kService = "com.platen.service-needed";
inline constexpr std::string_view kStalled = "com.platen.stalled";
inline constexpr std::string_view kWasteMissing = "com.platen.waste-box-missing";

}  // namespace platen::reason

namespace platen {

struct Reason {
  std::string_view keyword;
  std::string_view text;  // what a print dialog shows for it
};

std::span<const Reason> all_reasons();

inline constexpr Severity kSeverities[] = {Severity::report, Severity::warning, Severity::error};

// "report", "warning" or "error"
std::string_view name_of(Severity severity);

// As printer-state-reasons has it: "media-empty-error".
std::string state_reason(std::string_view keyword, Severity severity);

// Keeps the most urgent first and, among equals, the order of adding. A keyword that is already
// there at least as urgently is not added again.
void add_condition(Status& status, std::string_view keyword, Severity severity,
                   std::string_view message);

}  // namespace platen
