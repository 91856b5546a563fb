#include "cups/status_messages.hpp"

#include <algorithm>
#include <cstdlib>
#include <iterator>

#include "base/text.hpp"
#include "cups/messages.hpp"
#include "printers/conditions.hpp"

namespace platen::cups {
namespace {

constexpr std::string_view kAllClear = "The printer is ready.";
constexpr std::string_view kLowLevel = "10";
constexpr std::string_view kHighLevel = "100";

std::string_view queue_reasons() {
  const char* reasons = std::getenv("PRINTER_STATE_REASONS");
  return reasons == nullptr ? "" : reasons;
}

bool is_ours(std::string_view queue_reason) {
  for (const Reason& reason : all_reasons()) {
    for (const Severity severity : kSeverities) {
      if (queue_reason == state_reason(reason.keyword, severity)) return true;
    }
  }
  return false;
}

std::vector<std::string> missing_from(const std::set<std::string>& these,
                                      const std::set<std::string>& those) {
  std::vector<std::string> missing;
  std::set_difference(those.begin(), those.end(), these.begin(), these.end(),
                      std::back_inserter(missing));
  return missing;
}

// The scheduler unquotes a value twice: as an option, and then as one item of a list.
std::string list_item(std::string_view text) {
  std::string item = one_line(text);
  std::erase_if(item, [](char c) { return c == '\'' || c == '"' || c == '\\'; });
  return concat("'\"", item, "\"'");
}

}  // namespace

JobObserver::JobObserver() : JobObserver(send_message, queue_reasons()) {}

JobObserver::JobObserver(Send send, std::string_view queue_reasons) : send_(std::move(send)) {
  for (const std::string& reason : split(queue_reasons, ',')) {
    if (is_ours(reason)) left_over_.insert(reason);
  }
}

void JobObserver::show(const Status& status) {
  // Reasons come last, so that whoever sees one change finds the rest in step.
  show_supplies(status.supplies);
  show_message(status);
  show_reasons(status.conditions);
}

void JobObserver::count_page(int number, int copies) {
  // The scheduler would count no copies as one.
  if (copies > 0) send_("PAGE", concat(number, ' ', copies));
}

void JobObserver::inform(std::string_view text) { say("INFO", text); }

void JobObserver::warn(std::string_view text) { say("WARNING", text); }

// Every line replaces the queue's message, which must go on saying what the job waits for.
void JobObserver::say(std::string_view prefix, std::string_view text) {
  send_(prefix, text);
  if (waiting_) send_("INFO", message_);
}

void JobObserver::show_reasons(const std::vector<Condition>& conditions) {
  std::set<std::string> now;
  for (const Condition& condition : conditions) {
    now.insert(state_reason(condition.keyword, condition.severity));
  }
  const std::vector<std::string> added = missing_from(reasons_, now);
  reasons_.merge(left_over_);
  left_over_.clear();
  const std::vector<std::string> removed = missing_from(now, reasons_);
  if (!added.empty()) send_("STATE", concat('+', join(added, ",")));
  if (!removed.empty()) send_("STATE", concat('-', join(removed, ",")));
  reasons_ = std::move(now);
}

// A status without supplies leaves the last ones standing: not every reply has them.
void JobObserver::show_supplies(const std::vector<Supply>& supplies) {
  if (supplies.empty() || supplies == supplies_) return;
  supplies_ = supplies;
  const auto send_list = [&](std::string_view name, const auto& value_of) {
    std::vector<std::string> values(supplies.size());
    std::transform(supplies.begin(), supplies.end(), values.begin(), value_of);
    send_("ATTR", concat("marker-", name, '=', join(values, ",")));
  };
  send_list("names", [](const Supply& supply) { return list_item(supply.name); });
  send_list("types", [](const Supply& supply) { return supply.type; });
  send_list("colors", [](const Supply& supply) { return supply.colour; });
  send_list("low-levels", [](const Supply&) { return kLowLevel; });
  send_list("high-levels", [](const Supply&) { return kHighLevel; });
  send_list("levels", [](const Supply& supply) { return concat(supply.level); });
}

// Always INFO: a job keeps its gravest message for good, and after an ERROR looks failed.
void JobObserver::show_message(const Status& status) {
  std::vector<std::string> sentences;
  waiting_ = status.blocks_printing();
  for (const Condition& condition : status.conditions) {
    if (!waiting_ || condition.severity == Severity::error) sentences.push_back(condition.message);
  }
  std::string message = join(sentences, " ");
  if (message == message_) return;
  message_ = std::move(message);
  send_("INFO", message_.empty() ? kAllClear : message_);
}

}  // namespace platen::cups
