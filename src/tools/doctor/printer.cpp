#include "tools/doctor/printer.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "commands/command_file.hpp"
#include "commands/status_report.hpp"
#include "link/schemes.hpp"
#include "os/clock.hpp"

namespace platen::doctor {
namespace {

using commands::StatusReport;
using State = cups::QueueJob::State;

// The parameters may hold a secret.
std::string address_of(const cups::Queue& queue) {
  return queue.device_uri.substr(0, queue.device_uri.find('?'));
}

std::string new_uri(const cups::Queue& queue) {
  return concat("lpadmin -p ", for_shell(queue.name), " -v URI");
}

// A backend that fails stops the queue, so it is not started with a URI that it would refuse.
bool check_uri(const cups::Queue& queue, const Model& model, const Tell& tell) {
  if (!queue.device_uri.starts_with("platen-")) return true;
  try {
    const DeviceUri uri(queue.device_uri);
    if (!equal_ignoring_case(uri.parameter("model").value_or(model.name), model.name)) {
      uri.refuse(concat("the queue's PPD is for ", model.name, "; remove model="));
    }
    SystemClock clock;
    make_link(uri, {model.serial, model.status_oid}, clock);
  } catch (const Error& error) {
    tell({"link", Verdict::broken, error.what(), concat("Correct it: ", new_uri(queue))});
    return false;
  }
  return true;
}

void report_unreachable(const cups::Queue& queue, const std::string& cause, const Tell& tell) {
  tell({"link", Verdict::not_ready, concat("No link to ", address_of(queue), ". ", cause),
        concat("If the printer is on and its address has changed: ", new_uri(queue))});
}

// The running job keeps the queue's reasons up to date.
void report_running_job(const cups::Queue& queue, int job, const Tell& tell) {
  const bool blocked =
      std::any_of(queue.reasons.begin(), queue.reasons.end(), [](const std::string& reason) {
        return reason.ends_with("-error") || reason == "connecting-to-device";
      });
  if (!blocked) {
    tell({"printer", Verdict::unchecked,
          concat("Job ", job, " is printing and reports no fault, so the printer is left alone.")});
    return;
  }
  tell({"printer", Verdict::not_ready,
        concat("Job ", job, " is waiting (", join(queue.reasons, ", "), "). ", queue.message),
        concat("It goes on by itself once that is mended. To give it up: cancel ", job)});
}

void check_stock(const cups::Queue& queue, const std::string& usual, const std::string& loaded,
                 const Tell& tell) {
  if (loaded.empty()) {
    tell({"stock", Verdict::unchecked,
          concat("The printer does not name its paper. The queue's default is ", usual, '.')});
  } else if (loaded == usual) {
    tell({"stock", Verdict::good, concat(loaded, " is loaded, and is the queue's default.")});
  } else {
    // A custom size may well be meant for this roll.
    tell({"stock", usual.starts_with(kCustomStock) ? Verdict::warning : Verdict::not_ready,
          concat(loaded, " is loaded, but the queue's default is ", usual, '.'),
          concat("Load ", usual, ", or make ", loaded, " the default: platen send -p ",
                 for_shell(queue.name), " configure")});
  }
}

void tell_report(const cups::Queue& queue, const cups::QueuePpd& ppd, const StatusReport& report,
                 const Tell& tell) {
  using Outcome = StatusReport::Outcome;
  const std::string name = for_shell(queue.name);
  if (report.outcome == Outcome::unreachable) return report_unreachable(queue, report.advice, tell);
  if (report.outcome == Outcome::mute) {
    tell({"link", Verdict::warning, commands::sentences_of(report),
          concat("Some never do. Check the power, the cable and a serial port's speed, and try: "
                 "platen send -p ",
                 name, " test-page")});
  } else {
    tell({"link", Verdict::good, concat("The printer answers at ", address_of(queue), '.')});
    const std::string said = commands::sentences_of({report.outcome, report.advice});
    if (report.outcome == Outcome::not_ready) {
      tell({"printer", Verdict::not_ready, said,
            concat("Then ask it again: platen send -p ", name, " status")});
    } else {
      tell({"printer", report.advice.empty() ? Verdict::good : Verdict::warning, said});
    }
  }
  check_stock(queue, ppd.default_stock, report.loaded, tell);
}

}  // namespace

void check_printer(const cups::Queue& queue, const cups::QueuePpd& ppd, const Model& model,
                   Duration patience, const Tell& tell) {
  if (!check_uri(queue, model, tell)) return;
  for (const cups::QueueJob& job : cups::unfinished_jobs(queue.name)) {
    if (job.state == State::processing) {
      return report_running_job(cups::find_queue(queue.name), job.id, tell);
    }
  }
  const bool takes_command = ppd.commands.find("ReportStatus") != std::string::npos;
  if (!queue.enabled || !queue.accepting || !takes_command) {
    tell({"printer", Verdict::unchecked, "It is not asked until the faults above are mended."});
    return;
  }
  const cups::QueueJob job = cups::run_command_job(
      queue.name, "platen doctor", commands::command_file(commands::Verb::status), {}, patience);
  const auto report = commands::read_report(cups::find_queue(queue.name).alert, job.id);
  if (report) return tell_report(queue, ppd, *report, tell);
  if (job.state == State::processing) return report_unreachable(queue, job.message, tell);
  if (job.state < State::processing) {
    tell({"printer", Verdict::unchecked, "The status job did not get its turn.",
          concat("See what it waited for: lpstat -l -o ", for_shell(queue.name))});
    return;
  }
  tell({"link", Verdict::broken,
        concat("The status job ", job.id, " gave no answer. ", job.message),
        "Run `cupsctl --debug-logging`, try again, and read /var/log/cups/error_log"});
}

}  // namespace platen::doctor
