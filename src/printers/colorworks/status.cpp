#include "printers/colorworks/status.hpp"

#include <algorithm>
#include <charconv>

#include "base/text.hpp"
#include "printers/colorworks/supplies.hpp"
#include "printers/conditions.hpp"

namespace platen::colorworks {
namespace {

constexpr std::string_view kNotAvailable = "#NA";
constexpr std::string_view kNoError = "NE";

struct Query {
  std::string_view command;
  std::string_view reply_start;
  std::string StatusReplies::*value;
};

constexpr Query kQueries[] = {
    {"~H(SMA,S", "^S(SMA,S,", &StatusReplies::state},
    {"~H(SEA,E", "^S(SEA,E,", &StatusReplies::error},
    {"~H(SEA,F", "^S(SEA,F,", &StatusReplies::fatal_error},
    {"~H(SPA,S", "^S(SPA,S,", &StatusReplies::paused},
    {"~H(SPA,O", "^S(SPA,O,", &StatusReplies::panel},
    {"~H(QWN", "WN,", &StatusReplies::warnings},
    {"~H(QIQ", "IQ,", &StatusReplies::inks},
    {"~H(QMN", "MN,", &StatusReplies::maintenance_box},
    {"~H(SCN,L", "^S(SCN,L,", &StatusReplies::counter},
};

struct Meaning {
  std::string_view code;
  std::string_view keyword;
  std::string_view message;
  Severity severity = Severity::error;
};

constexpr Meaning kErrors[] = {
    {"FE", reason::kService, "The printer has a fatal error. Switch it off and on."},
    {"LT", reason::kService, "The ink tubes are worn out. Have the printer serviced."},
    {"NI", reason::kNotReady, "This interface is not selected. Select it on the printer."},
    {"CO", reason::kCoverOpen, "The roll cover is open. Close it."},
    {"CI", reason::kCoverOpen, "The ink cartridge cover is open. Close it."},
    {"CM", reason::kCoverOpen, "The maintenance box cover is open. Close it."},
    {"CS", reason::kCoverOpen, "The paper cover is open. Close it."},
    {"CF", reason::kCoverOpen, "The front cover is open. Close it."},
    {"CR", reason::kInterlockOpen, "The release lever is open. Close it."},
    {"CG", reason::kInterlockOpen, "The guide unit is open. Close it."},
    {"IE", reason::kInkEmpty, "An ink cartridge is empty or missing. Replace it."},
    {"IC", reason::kInkLow, "Too little ink is left for cleaning. Replace the low cartridge."},
    {"MF", reason::kWasteFull, "The maintenance box is full. Replace it."},
    {"MN", reason::kWasteMissing, "There is no maintenance box. Put one in."},
    {"MC", reason::kWasteAlmostFull, "The maintenance box is too full for cleaning. Replace it."},
    {"SJ", reason::kMediaJam, "The paper is jammed. Clear it and load the paper again."},
    {"SN", reason::kMediaEmpty, "The paper has run out. Load more."},
    {"SS", reason::kMediaNeeded, "The paper is not the size this job needs. Load that size."},
    {"ST", reason::kMediaNeeded,
     "The paper does not come from the source that is set. Move it or change the setting."},
    {"SR", reason::kMediaNeeded,
     "The printer cannot find the labels. Load paper with the gaps or marks that are set."},
    {"SE", reason::kRemovePaper, "The printer could not eject the paper. Take it out."},
    {"SC", reason::kCalibration,
     "The paper sensor could not be calibrated. Check the paper and calibrate again."},
};

constexpr Meaning kPanelQuestions[] = {
    {"UN", reason::kPanel, "The ink is not Epson's. Answer the question on the printer's panel."},
    {"SF", reason::kMemoryFull, "The printer's storage is full. Answer on the printer's panel."},
    {"NC", reason::kNozzlesClogged, "Nozzles are clogged. Answer on the printer's panel."},
};

// The state flickers on real printers, so none of these holds a job up.
constexpr Meaning kStates[] = {
    {"CL", reason::kCleaning, "The print head is being cleaned. Printing goes on by itself.",
     Severity::report},
    {"SP", reason::kNotReady, "The printer is printing a sheet of its own. Wait for it.",
     Severity::report},
    {"UP", reason::kNotReady, "The firmware is being updated. Leave the printer on.",
     Severity::warning},
    {"FC", reason::kNotReady, "The printer has not been set up. Charge its ink first.",
     Severity::warning},
};

constexpr Meaning kWarnings[] = {
    {"IK1", reason::kInkLow, "Black ink is low. Have a cartridge ready.", Severity::warning},
    {"IC1", reason::kInkLow, "Cyan ink is low. Have a cartridge ready.", Severity::warning},
    {"IM1", reason::kInkLow, "Magenta ink is low. Have a cartridge ready.", Severity::warning},
    {"IY1", reason::kInkLow, "Yellow ink is low. Have a cartridge ready.", Severity::warning},
    {"MNF", reason::kWasteAlmostFull, "The maintenance box is nearly full. Have a new one ready.",
     Severity::warning},
    {"NCR", reason::kCleaning, "Clogged nozzles are being cleared. Printing goes on by itself.",
     Severity::report},
    {"NSU", reason::kNozzleCheckOff, "The automatic nozzle check is off. Check labels by eye.",
     Severity::report},
    {"WSC", reason::kService, "The printer will soon need service. Arrange it.", Severity::warning},
    {"WNC", reason::kNozzlesClogged, "Nozzles are clogged. Clean the print head.",
     Severity::warning},
};

bool add_meaning(Status& status, std::span<const Meaning> table, std::string_view code,
                 std::string_view detail = {}) {
  for (const Meaning& row : table) {
    if (row.code != code) continue;
    add_condition(status, row.keyword, row.severity, concat(row.message, detail));
    return true;
  }
  return false;
}

bool is_code(std::string_view text) {
  return text.size() >= 2 && text.size() <= 4 && std::all_of(text.begin(), text.end(), [](char c) {
           return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
         });
}

std::optional<std::int64_t> read_count(std::string_view text) {
  std::int64_t count = 0;
  const char* end = text.data() + text.size();
  const auto result = std::from_chars(text.data(), end, count);
  if (result.ec != std::errc{} || result.ptr != end || count < 0) return std::nullopt;
  return count;
}

void add_error(Status& status, const StatusReplies& replies) {
  if (replies.error == kNoError || replies.error == kNotAvailable) return;
  std::string detail;
  if (replies.error == "IE") detail = spent_inks(replies.inks);
  if (replies.error == "FE" && is_code(replies.fatal_error)) {
    detail = concat(" If it stays, give the service centre code ", replies.fatal_error, '.');
  }
  if (add_meaning(status, kErrors, replies.error, detail)) return;
  add_condition(status, reason::kOther, Severity::error,
                concat("The printer reports error ", replies.error, ". See its panel."));
}

void add_warnings(Status& status, std::string_view warnings) {
  for (const std::string& code : split(warnings, ',')) {
    if (add_meaning(status, kWarnings, code) || !is_code(code)) continue;
    add_condition(status, reason::kOther, Severity::warning,
                  concat("The printer reports warning ", code, ". See its panel."));
  }
}

Activity activity_of(const StatusReplies& replies, const Status& status) {
  if (replies.error == "FE" || replies.error == "LT") return Activity::dropped;
  // 2.3: the printer comes back by itself from every other error.
  if (status.blocks_printing()) return Activity::printing;
  if (replies.state == "IL") return Activity::idle;
  for (const std::string_view working : {"PR", "WT", "PS", "CL", "SP"}) {
    if (replies.state == working) return Activity::printing;
  }
  return Activity::unknown;
}

}  // namespace

Bytes request_status() {
  Bytes bytes;
  for (const Query& query : kQueries) append(bytes, query.command);
  return bytes;
}

bool file_reply(StatusReplies& replies, std::string_view text) {
  for (const Query& query : kQueries) {
    if (!text.starts_with(query.reply_start)) continue;
    if (query.value == &StatusReplies::state) replies = {};
    replies.*query.value = text.substr(query.reply_start.size());
    return query.value == &StatusReplies::counter;
  }
  return false;
}

std::optional<Report> decode_status(const StatusReplies& replies) {
  const auto sound = [](std::string_view code) { return is_code(code) || code == kNotAvailable; };
  Report report{.counter = read_count(replies.counter)};
  if (!sound(replies.state) || !sound(replies.error)) return std::nullopt;
  if (!report.counter && replies.counter != kNotAvailable) return std::nullopt;

  Status& status = report.status;
  add_error(status, replies);
  add_meaning(status, kPanelQuestions, replies.panel);
  if (replies.paused == "T" || (replies.paused != "F" && replies.state == "PS")) {
    add_condition(status, reason::kHeld, Severity::error,
                  "The printer is paused. Press its Pause key to go on.");
  }
  add_inks(status, replies.inks);
  add_maintenance_box(status, replies.maintenance_box);
  add_warnings(status, replies.warnings);
  add_meaning(status, kStates, replies.state);
  report.activity = activity_of(replies, status);
  return report;
}

}  // namespace platen::colorworks
