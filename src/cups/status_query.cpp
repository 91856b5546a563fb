#include "cups/status_query.hpp"

#include "commands/status_report.hpp"
#include "cups/channel_link.hpp"
#include "cups/messages.hpp"
#include "cups/native_note.hpp"
#include "cups/status_messages.hpp"
#include "delivery/probe.hpp"
#include "os/clock.hpp"
#include "os/environment.hpp"
#include "printers/conditions.hpp"
#include "printers/registry.hpp"

namespace platen::cups {
namespace {

using commands::StatusReport;

std::string_view note_for(Query query) { return query == Query::report ? "report" : "configure"; }

// A printer that is off is an answer too: waiting for it would hold up the queue.
StatusReport ask(const Model& model, Link& link, Clock& clock, Observer& observer) {
  try {
    const auto status = read_status(link, clock, *model.family->make_dialogue({model, {}}));
    observer.show(status.value_or(Status{}));
    return status ? commands::report_of(*status) : StatusReport{};
  } catch (const LinkDown& down) {
    observer.show({{{reason::kOffline, Severity::error, down.what()}}});
    return {StatusReport::Outcome::unreachable, down.what()};
  }
}

void publish(Query query, const StatusReport& report, std::string_view job_id) {
  std::string value;
  for (const char c : commands::report_text(report, parse_int(job_id).value_or(0))) {
    if (c == '"' || c == '\\') value += '\\';
    value += c;
  }
  send_message("ATTR", concat("printer-alert-description=\"", value, '"'));
  send_message("INFO", commands::sentences_of(report));
  if (query != Query::configure) return;
  if (report.loaded.empty()) {
    throw Error("Cannot tell which paper is loaded. ", commands::sentences_of(report));
  }
  send_message("PPD", concat("DefaultPageSize=", report.loaded, " DefaultPageRegion=",
                             report.loaded, " DefaultImageableArea=", report.loaded,
                             " DefaultPaperDimension=", report.loaded));
}

}  // namespace

void ask_from_filter(Query query, const Model& model, std::string_view job_id, bool channels) {
  const std::string uri = environment_value("DEVICE_URI");
  if (uri.starts_with("platen-")) return leave_note(note_for(query), job_id);
  SystemClock clock;
  JobObserver observer;
  const auto link = channels ? make_channel_link(uri, model.status_oid, clock) : nullptr;
  publish(query,
          link ? ask(model, *link, clock, observer)
               : StatusReport{.advice = "The queue's backend passes on no replies."},
          job_id);
}

void answer_filter(const Model& model, std::string_view job_id, Link& link, Clock& clock,
                   Observer& observer) {
  for (const Query query : {Query::report, Query::configure}) {
    if (!take_note(note_for(query), job_id)) continue;
    publish(query, ask(model, link, clock, observer), job_id);
  }
}

}  // namespace platen::cups
