#pragma once

#include <optional>

#include "printers/cut_plan.hpp"
#include "printers/option.hpp"
#include "printers/pp7mx/bands.hpp"
#include "printers/pp7mx/commands.hpp"

namespace platen::pp7mx {

inline constexpr Dots kWidestHead = 576;

std::vector<Option> options();

enum class Tracking { printer_default, mark, none };

// What the chosen options ask of the printer.
struct JobOptions {
  explicit JobOptions(const Settings& settings);

  Dots head_dots;
  ImageCommand image_command;
  CutPlan cuts;
  CutStyle cut_style;
  std::optional<DrawerPin> drawer_before;
  std::optional<DrawerPin> drawer_after;
  Tracking tracking;
  Dots mark_height;
  Dots mark_to_cut;
  Dots ticket_margin;  // from the cut to the first printed row on marked paper
};

}  // namespace platen::pp7mx
