#pragma once

#include <optional>

#include "printers/status.hpp"

namespace platen::commands {

// What a ReportStatus job found. It travels as text in the queue's printer-alert-description,
// since CUPS clears a job's own message when the job ends well.
struct StatusReport {
  enum class Outcome { ready, not_ready, mute, unreachable };

  Outcome outcome = Outcome::mute;
  std::string advice;  // sentences that say what to do
  std::string loaded;  // a PageSize keyword, if the printer says

  bool operator==(const StatusReport&) const = default;
};

StatusReport report_of(const Status& status);

// "Job 12: The printer cannot print. Close the cover. Loaded paper: 62x29mm."
std::string report_text(const StatusReport& report, int job);

// Nothing if `text` is not the report of that job.
std::optional<StatusReport> read_report(std::string_view text, int job);

// The text without the job's number.
std::string sentences_of(const StatusReport& report);

}  // namespace platen::commands
