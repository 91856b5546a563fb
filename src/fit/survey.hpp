#pragma once

#include "fit/plan.hpp"

// What comes before and after planning, for PDFs and pictures alike.
namespace platen::fit {

// About 100 dpi, which shows the bars of a shipping label.
inline constexpr double kSurveyPixelsPerMm = 4;

SeenPage survey(const GreyPage& picture, Extent size, const Paper& paper);

// One line for each kind of loss, however many pages had it.
void report_losses(std::span<const SeenPage> pages, std::span<const Plan> plans, const Warn& warn);

}  // namespace platen::fit
