#include "printers/colorworks/emulator/conditions.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace platen::colorworks {
namespace {

using namespace device;

struct Coded {
  std::string_view fault;
  std::string_view code;
};

// The first that applies is reported. IE, MF and MN follow from the supplies' levels.
constexpr Coded kErrors[] = {
    {"fatal-error", "FE"},       {kCoverOpen, "CO"},         {"ink-cover-open", "CI"},
    {"box-cover-open", "CM"},    {"paper-cover-open", "CS"}, {"front-cover-open", "CF"},
    {"lever-open", "CR"},        {"guide-open", "CG"},       {kJam, "SJ"},
    {kPaperOut, "SN"},           {"wrong-size", "SS"},       {"wrong-source", "ST"},
    {"paper-unknown", "SR"},     {"removal-error", "SE"},    {"tube-life", "LT"},
    {"calibration-error", "SC"}, {"no-ink-to-clean", "IC"},  {"no-room-to-clean", "MC"},
    {"no-interface", "NI"},
};
constexpr Coded kStates[] = {{kPause, "PS"},    {"cleaning", "CL"}, {"self-printing", "SP"},
                             {"waiting", "WT"}, {"updating", "UP"}, {"factory-state", "FC"}};
constexpr Coded kPanelWaits[] = {
    {"unofficial-ink", "UN"}, {"storage-full", "SF"}, {"clog-prompt", "NC"}};
constexpr Coded kWarnings[] = {{"nozzle-recovering", "NCR"},
                               {"nozzle-check-off", "NSU"},
                               {"service-call", "WSC"},
                               {"nozzle-clog", "WNC"}};

constexpr std::size_t kBox = 4;
constexpr std::string_view kLowWarnings[] = {"IK1", "IC1", "IM1", "IY1", "MNF"};
constexpr std::string_view kLow = "RN";
constexpr std::string_view kSpent = "RR";
constexpr std::string_view kMissing = "NA";

std::string_view first_of(std::span<const Coded> table, const Chassis& chassis,
                          std::string_view otherwise) {
  for (const Coded& row : table) {
    if (chassis.has(row.fault)) return row.code;
  }
  return otherwise;
}

}  // namespace

std::vector<std::string> Conditions::faults() {
  std::vector<std::string> names;
  add_faults(names, kErrors);
  add_faults(names, kStates);
  add_faults(names, kPanelWaits);
  add_faults(names, kWarnings);
  return names;
}

std::vector<std::string> Conditions::supplies() {
  return {"ink-black", "ink-cyan", "ink-magenta", "ink-yellow", "maintenance-box"};
}

void Conditions::set_level(std::string_view supply, std::string_view level) {
  constexpr std::string_view kCodes[] = {"RH", "RM", "RL", kLow, kSpent, kMissing, "CI"};
  levels_[choice_setting("the supply", supply, supplies())] = kCodes[choice_setting(
      supply, level, {"enough", "moderate", "small", "low", "replace", "missing", "installed"})];
}

bool Conditions::any_cover_open() const {
  return std::any_of(std::begin(kErrors), std::end(kErrors), [&](const Coded& row) {
    return row.fault.ends_with(kCoverOpen) && chassis_.has(row.fault);
  });
}

bool Conditions::needs_ink() const {
  return std::any_of(levels_.begin(), levels_.begin() + kBox,
                     [](std::string_view level) { return level == kSpent || level == kMissing; });
}

std::string_view Conditions::error() const {
  std::string_view of_supplies = "NE";
  if (levels_[kBox] == kSpent) of_supplies = "MF";
  if (levels_[kBox] == kMissing) of_supplies = "MN";
  return first_of(kErrors, chassis_, needs_ink() ? "IE" : of_supplies);
}

std::string_view Conditions::held_state() const {
  if (has_error()) return "ER";
  return first_of(kStates, chassis_, panel_wait() == "NW" ? "" : "WT");
}

std::string_view Conditions::state() const {
  if (stops_printing()) return held_state();
  return chassis_.printing() ? "PR" : "IL";
}

std::string_view Conditions::panel_wait() const { return first_of(kPanelWaits, chassis_, "NW"); }

std::string Conditions::inks() const {
  return concat(',', levels_[0], ',', levels_[1], ',', levels_[2], ',', levels_[3]);
}

std::string Conditions::maintenance_box() const { return concat(',', levels_[kBox]); }

std::string Conditions::warnings() const {
  std::string codes;
  for (std::size_t supply = 0; supply < levels_.size(); ++supply) {
    if (levels_[supply] == kLow) codes += concat(',', kLowWarnings[supply]);
  }
  for (const Coded& row : kWarnings) {
    if (chassis_.has(row.fault)) codes += concat(',', row.code);
  }
  return codes;
}

}  // namespace platen::colorworks
