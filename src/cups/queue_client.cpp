#include "cups/queue_client.hpp"

#include <cups/cups.h>
#include <cups/ppd.h>
#include <unistd.h>

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "commands/command_file.hpp"
#include "cups/ipp_request.hpp"
#include "cups/job_options.hpp"
#include "os/cancel.hpp"
#include "os/clock.hpp"

namespace platen::cups {
namespace {

using Message = std::unique_ptr<ipp_t, decltype(&ippDelete)>;

std::string text_of(const char* text) { return text != nullptr ? text : ""; }

// Null if there is no such thing.
Message ask(ipp_t* request, const std::vector<const char*>& wanted) {
  ippAddStrings(request, IPP_TAG_OPERATION, IPP_TAG_KEYWORD, "requested-attributes",
                static_cast<int>(wanted.size()), nullptr, wanted.data());
  Message answer(cupsDoRequest(CUPS_HTTP_DEFAULT, request, "/"), ippDelete);
  if (answer && cupsLastError() == IPP_STATUS_ERROR_NOT_FOUND) return {nullptr, ippDelete};
  if (!answer) throw Error("CUPS does not answer at ", scheduler_address());
  if (cupsLastError() > IPP_STATUS_OK_CONFLICTING) {
    throw Error("CUPS at ", scheduler_address(), " refuses: ", cupsLastErrorString());
  }
  return answer;
}

std::vector<std::string> texts(const Message& answer, const char* name) {
  std::vector<std::string> all;
  for (ipp_attribute_t* found = ippFindAttribute(answer.get(), name, IPP_TAG_ZERO);
       found != nullptr; found = ippFindNextAttribute(answer.get(), name, IPP_TAG_ZERO)) {
    for (int i = 0; i < ippGetCount(found); ++i) {
      all.push_back(one_line(text_of(ippGetString(found, i, nullptr))));
    }
  }
  return all;
}

std::string text(const Message& answer, const char* name) { return join(texts(answer, name), " "); }

int number(const Message& answer, const char* name, int index = 0) {
  return ippGetInteger(ippFindAttribute(answer.get(), name, IPP_TAG_ZERO), index);
}

QueueJob::State job_state(int state) {
  using State = QueueJob::State;
  if (state == IPP_JSTATE_PENDING) return State::pending;
  if (state == IPP_JSTATE_HELD) return State::held;
  if (state == IPP_JSTATE_PROCESSING) return State::processing;
  if (state == IPP_JSTATE_STOPPED) return State::stopped;
  return state == IPP_JSTATE_COMPLETED ? State::completed : State::cancelled;
}

QueueJob find_job(const std::string& queue, int id) {
  ipp_t* request = request_about(IPP_OP_GET_JOB_ATTRIBUTES, queue);
  ippAddInteger(request, IPP_TAG_OPERATION, IPP_TAG_INTEGER, "job-id", id);
  const Message answer = ask(request, {"job-state", "job-printer-state-message"});
  // A scheduler that keeps no history forgets a job as it ends.
  if (!answer) return {id, QueueJob::State::completed};
  return {id, job_state(number(answer, "job-state")), text(answer, "job-printer-state-message")};
}

QueuePpd read_ppd(ppd_file_t* ppd) {
  const auto values = [&](const char* name) {
    std::vector<std::string> all;
    for (ppd_attr_t* found = ppdFindAttr(ppd, name, nullptr); found != nullptr;
         found = ppdFindNextAttr(ppd, name, nullptr)) {
      all.push_back(one_line(text_of(found->value)));
    }
    return all;
  };
  const auto value = [&](const char* name) { return join(values(name), " "); };
  QueuePpd read{one_line(text_of(ppd->nickname)), value(kModelAttribute), value("FileVersion"),
                value("cupsCommands")};
  std::vector<std::string> rules = values("cupsPreFilter");
  for (const char* rule : std::span(ppd->filters, ppd->num_filters)) rules.emplace_back(rule);
  for (const std::string& rule : rules) {
    const std::string program = rule.substr(rule.rfind(' ') + 1);
    if (std::count(read.filters.begin(), read.filters.end(), program) == 0) {
      read.filters.push_back(program);
    }
  }
  for (ppd_option_t* option = ppdFirstOption(ppd); option != nullptr; option = ppdNextOption(ppd)) {
    if (std::string_view(option->keyword) == "PageSize") read.default_stock = option->defchoice;
    read.defaults.emplace_back(text_of(option->keyword), text_of(option->defchoice));
    for (const ppd_choice_t& choice : std::span(option->choices, option->num_choices)) {
      read.choices.push_back(concat(text_of(option->keyword), '=', text_of(choice.choice)));
    }
  }
  return read;
}

int submit(const std::string& queue, const std::string& title, std::string_view file,
           const std::vector<std::string>& options) {
  cups_option_t* parsed = nullptr;
  int count = 0;
  for (const std::string& option : options) {
    count = cupsParseOptions(option.c_str(), count, &parsed);
  }
  // A banner page would waste paper.
  count = cupsAddOption("job-sheets", "none", count, &parsed);
  const int id = cupsCreateJob(CUPS_HTTP_DEFAULT, queue.c_str(), title.c_str(), count, parsed);
  cupsFreeOptions(count, parsed);
  if (id > 0 &&
      cupsStartDocument(CUPS_HTTP_DEFAULT, queue.c_str(), id, title.c_str(), commands::kMediaType,
                        1) == HTTP_STATUS_CONTINUE &&
      cupsWriteRequestData(CUPS_HTTP_DEFAULT, file.data(), file.size()) == HTTP_STATUS_CONTINUE &&
      cupsFinishDocument(CUPS_HTTP_DEFAULT, queue.c_str()) <= IPP_STATUS_OK_CONFLICTING) {
    return id;
  }
  const std::string cause = text_of(cupsLastErrorString());
  if (id > 0) cupsCancelJob2(CUPS_HTTP_DEFAULT, queue.c_str(), id, 0);
  throw Error("CUPS refuses the job for ", queue, ": ", cause);
}

}  // namespace

std::string scheduler_address() {
  const std::string server = cupsServer();
  return server.starts_with('/') ? server : concat(server, ':', ippPort());
}

bool scheduler_is_local() {
  const std::string_view server = cupsServer();
  return server.starts_with('/') || server == "localhost" || server == "127.0.0.1" ||
         server == "[::1]";
}

std::vector<std::string> queue_names() {
  return texts(ask(ippNewRequest(IPP_OP_CUPS_GET_PRINTERS), {"printer-name"}), "printer-name");
}

Queue find_queue(const std::string& name) {
  const Message answer =
      ask(request_about(IPP_OP_GET_PRINTER_ATTRIBUTES, name),
          {"printer-name", "device-uri", "printer-state", "printer-is-accepting-jobs",
           "printer-state-message", "printer-alert-description", "printer-state-reasons",
           "document-format-supported", "marker-names", "marker-levels"});
  if (!answer) {
    const std::string hint = suggestion(name, queue_names());
    throw Error("There is no queue \"", name, '"', hint.empty() ? "; see `lpstat -v`" : hint);
  }
  ipp_attribute_t* accepting =
      ippFindAttribute(answer.get(), "printer-is-accepting-jobs", IPP_TAG_BOOLEAN);
  Queue queue{text(answer, "printer-name"),
              text(answer, "device-uri"),
              number(answer, "printer-state") != IPP_PSTATE_STOPPED,
              ippGetBoolean(accepting, 0) != 0,
              text(answer, "printer-state-message"),
              text(answer, "printer-alert-description"),
              texts(answer, "printer-state-reasons"),
              texts(answer, "document-format-supported")};
  int index = 0;
  for (std::string& supply : texts(answer, "marker-names")) {
    queue.levels.emplace_back(std::move(supply), number(answer, "marker-levels", index++));
  }
  return queue;
}

std::optional<std::string> default_queue() {
  cups_dest_t* destination = cupsGetNamedDest(CUPS_HTTP_DEFAULT, nullptr, nullptr);
  if (destination == nullptr) return std::nullopt;
  std::string name = destination->name;
  cupsFreeDests(1, destination);
  return name;
}

std::optional<QueuePpd> fetch_ppd(const std::string& queue) {
  std::array<char, 1024> path{};
  time_t changed = 0;
  const http_status_t status =
      cupsGetPPD3(CUPS_HTTP_DEFAULT, queue.c_str(), &changed, path.data(), path.size());
  if (status == HTTP_STATUS_NOT_FOUND) return std::nullopt;
  if (status != HTTP_STATUS_OK) {
    throw Error("CUPS does not give the PPD of ", queue, ": ", httpStatus(status));
  }
  const std::unique_ptr<ppd_file_t, decltype(&ppdClose)> ppd(ppdOpenFile(path.data()), ppdClose);
  unlink(path.data());
  int line = 0;
  if (!ppd) throw Error("The PPD of ", queue, " is damaged: ", ppdErrorString(ppdLastError(&line)));
  return read_ppd(ppd.get());
}

std::vector<QueueJob> unfinished_jobs(const std::string& queue) {
  const Message answer = ask(request_about(IPP_OP_GET_JOBS, queue), {"job-id"});
  std::vector<QueueJob> jobs;
  for (ipp_attribute_t* id = ippFindAttribute(answer.get(), "job-id", IPP_TAG_INTEGER);
       id != nullptr; id = ippFindNextAttribute(answer.get(), "job-id", IPP_TAG_INTEGER)) {
    QueueJob job = find_job(queue, ippGetInteger(id, 0));
    if (job.state < QueueJob::State::cancelled) jobs.push_back(std::move(job));
  }
  return jobs;
}

QueueJob run_command_job(const std::string& queue, const std::string& title, std::string_view file,
                         const std::vector<std::string>& options, Duration patience) {
  using State = QueueJob::State;
  SystemClock clock;
  const Instant deadline = clock.now() + patience;
  QueueJob job{submit(queue, title, file, options)};
  while (job.state < State::stopped && clock.now() < deadline && !cancel_requested()) {
    clock.sleep(50ms);
    job = find_job(queue, job.id);
  }
  if (job.state >= State::cancelled) return job;
  if (job.state == State::processing) job.message = find_queue(queue).message;
  if (cupsCancelJob2(CUPS_HTTP_DEFAULT, queue.c_str(), job.id, 0) <= IPP_STATUS_OK_CONFLICTING) {
    return job;
  }
  const std::string cause = text_of(cupsLastErrorString());
  job = find_job(queue, job.id);
  if (job.state >= State::cancelled) return job;
  throw Error("Job ", job.id, " did not end, and cannot be cancelled: ", cause);
}

}  // namespace platen::cups
