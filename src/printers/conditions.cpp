#include "printers/conditions.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace platen {
namespace {

using namespace reason;

constexpr Reason kReasons[] = {
    {kConnecting, "Connecting to the printer."},
    {kCoverOpen, "A cover is open."},
    {kInkEmpty, "An ink cartridge is empty or missing."},
    {kInkLow, "Ink is low."},
    {kInterlockOpen, "A lever or paper guide is open."},
    {kMediaEmpty, "The printer is out of paper."},
    {kMediaJam, "The paper is jammed or does not feed."},
    {kMediaLow, "The paper is nearly used up."},
    {kMediaNeeded, "The job needs other paper."},
    {kOffline, "The printer is off or cannot be reached."},
    {kOther, "The printer reports a fault."},
    {kWasteAlmostFull, "The maintenance box is nearly full."},
    {kWasteFull, "The maintenance box is full."},
    {kBadCommand, "The printer refused a command."},
    {kBatteryEmpty, "The battery is empty."},
    {kBatteryLow, "The battery is low."},
    {kCalibration, "The paper sensor could not be calibrated."},
    {kCleaning, "The print head is being cleaned."},
    {kCooling, "The print head is cooling down."},
    {kDataDamaged, "Data was damaged on its way to the printer."},
    {kHeadBroken, "The print head is broken."},
    {kHeld, "Printing is paused at the printer."},
    {kMemoryFailed, "The printer cannot write to its memory."},
    {kMemoryFull, "The printer's memory is full."},
    {kNotReady, "The printer is not ready."},
    {kNozzleCheckOff, "The automatic nozzle check is off."},
    {kNozzlesClogged, "Nozzles are clogged."},
    {kOverheated, "The printer is too hot."},
    {kPanel, "The printer is waiting for an answer on its panel."},
    {kRemovePaper, "Paper must be taken out of the printer."},
    {kService, "The printer needs service."},
    {kStalled, "The printer is not taking data."},
    {kWasteMissing, "The maintenance box is missing."},
};

}  // namespace

std::span<const Reason> all_reasons() { return kReasons; }

std::string_view name_of(Severity severity) {
  if (severity == Severity::error) return "error";
  return severity == Severity::warning ? "warning" : "report";
}

std::string state_reason(std::string_view keyword, Severity severity) {
  // The scheduler clears these two when a job ends, but only if they are spelt just so.
  if (keyword == kConnecting) return std::string(keyword);
  if (keyword == kOffline) severity = Severity::report;
  return concat(keyword, '-', name_of(severity));
}

void add_condition(Status& status, std::string_view keyword, Severity severity,
                   std::string_view message) {
  std::vector<Condition>& all = status.conditions;
  const auto same = std::find_if(all.begin(), all.end(),
                                 [&](const Condition& old) { return old.keyword == keyword; });
  if (same != all.end()) {
    if (same->severity >= severity) return;
    all.erase(same);
  }
  const auto milder = std::find_if(all.begin(), all.end(),
                                   [&](const Condition& old) { return old.severity < severity; });
  all.insert(milder, {keyword, severity, std::string(message)});
}

}  // namespace platen
