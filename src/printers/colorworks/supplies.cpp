#include "printers/colorworks/supplies.hpp"

#include <array>

#include "base/text.hpp"
#include "printers/conditions.hpp"

namespace platen::colorworks {
namespace {

struct Ink {
  std::string_view supply;
  std::string_view name;
  std::string_view colour;
};

constexpr auto kInks = std::to_array<Ink>({{"Black ink", "black", "#000000"},
                                           {"Cyan ink", "cyan", "#00FFFF"},
                                           {"Magenta ink", "magenta", "#FF00FF"},
                                           {"Yellow ink", "yellow", "#FFFF00"}});

constexpr int kUnknown = -2;
constexpr int kNearlySpent = 10;
constexpr int kSpent = 0;

// The printer has steps, not figures: these percentages only keep their order.
int per_cent_left(std::string_view level) {
  if (level == "RH") return 100;
  if (level == "RM") return 60;
  if (level == "RL") return 30;
  if (level == "RN") return kNearlySpent;
  return level == "RR" || level == "NA" ? kSpent : kUnknown;
}

std::string inks_at(std::string_view levels, int per_cent) {
  const std::vector<std::string> codes = split(levels, ',');
  if (codes.size() != kInks.size()) return {};
  std::vector<std::string> names;
  for (std::size_t i = 0; i < codes.size(); ++i) {
    if (per_cent_left(codes[i]) == per_cent) names.emplace_back(kInks[i].name);
  }
  return join(names, ", ");
}

}  // namespace

std::string spent_inks(std::string_view levels) {
  const std::string names = inks_at(levels, kSpent);
  return names.empty() ? names : concat(" Ink needed: ", names, '.');
}

void add_inks(Status& status, std::string_view levels) {
  const std::vector<std::string> codes = split(levels, ',');
  if (codes.size() != kInks.size()) return;
  for (std::size_t i = 0; i < codes.size(); ++i) {
    status.supplies.push_back(
        {std::string(kInks[i].supply), "ink-cartridge", kInks[i].colour, per_cent_left(codes[i])});
  }
  if (const std::string spent = spent_inks(levels); !spent.empty()) {
    add_condition(status, reason::kInkEmpty, Severity::warning,
                  concat("An ink cartridge is empty or missing. Replace it.", spent));
  }
  if (const std::string low = inks_at(levels, kNearlySpent); !low.empty()) {
    add_condition(status, reason::kInkLow, Severity::warning,
                  concat("Ink is low (", low, "). Have a cartridge ready."));
  }
}

void add_maintenance_box(Status& status, std::string_view level) {
  const int left = per_cent_left(level);
  if (left == kUnknown && level != "CI") return;
  // Like the inks, and like IPP's receptacles, it shows the room that is left.
  status.supplies.push_back({"Maintenance box", "waste-ink", "none", left});
  if (level == "NA") {
    add_condition(status, reason::kWasteMissing, Severity::warning,
                  "There is no maintenance box. Put one in.");
  } else if (left == kSpent) {
    add_condition(status, reason::kWasteFull, Severity::warning,
                  "The maintenance box is full. Replace it.");
  } else if (left == kNearlySpent) {
    add_condition(status, reason::kWasteAlmostFull, Severity::warning,
                  "The maintenance box is nearly full. Have a new one ready.");
  }
}

}  // namespace platen::colorworks
