#include "commands/status_report.hpp"

#include <array>

#include "base/text.hpp"

namespace platen::commands {
namespace {

// In the order of StatusReport::Outcome.
constexpr std::array<std::string_view, 4> kOpenings{
    "The printer is ready.", "The printer cannot print.", "The printer does not report its status.",
    "There is no link to the printer."};
constexpr std::string_view kLoaded = " Loaded paper: ";

std::string heading(int job) { return concat("Job ", job, ": "); }

}  // namespace

StatusReport report_of(const Status& status) {
  using Outcome = StatusReport::Outcome;
  std::vector<std::string> sentences;
  sentences.reserve(status.conditions.size());
  for (const Condition& condition : status.conditions) sentences.push_back(condition.message);
  return {status.blocks_printing() ? Outcome::not_ready : Outcome::ready, join(sentences, " "),
          status.loaded};
}

std::string sentences_of(const StatusReport& report) {
  return concat(kOpenings.at(static_cast<std::size_t>(report.outcome)),
                report.advice.empty() ? "" : " ", report.advice,
                report.loaded.empty() ? "" : concat(kLoaded, report.loaded, '.'));
}

std::string report_text(const StatusReport& report, int job) {
  return heading(job) + sentences_of(report);
}

std::optional<StatusReport> read_report(std::string_view text, int job) {
  for (std::size_t i = 0; i < kOpenings.size(); ++i) {
    const std::string opening = concat(heading(job), kOpenings.at(i));
    if (!text.starts_with(opening)) continue;
    StatusReport report{static_cast<StatusReport::Outcome>(i)};
    text.remove_prefix(opening.size());
    if (const std::size_t at = text.rfind(kLoaded); at != text.npos && text.ends_with('.')) {
      report.loaded = text.substr(at + kLoaded.size());
      report.loaded.pop_back();
      text = text.substr(0, at);
    }
    if (!text.empty()) report.advice = text.substr(1);
    return report;
  }
  return std::nullopt;
}

}  // namespace platen::commands
