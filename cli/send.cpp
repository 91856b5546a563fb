#include <algorithm>

#include "commands/command_file.hpp"
#include "commands/status_report.hpp"
#include "cups/queue_client.hpp"
#include "printers/registry.hpp"
#include "subcommands.hpp"
#include "tools/preview.hpp"

namespace platen::cli {
namespace {

using commands::Verb;

constexpr int kNotReadyStatus = 3;
constexpr int kUsualWaitSeconds = 30;
constexpr int kLongestWaitSeconds = 3600;

// Of every model, if `model` is null.
std::vector<std::string> actions_of(const Model* model) {
  std::vector<std::string> actions;
  for (const commands::Name& name : commands::all_names()) {
    if (model == nullptr || commands::takes(*model, name.verb)) actions.emplace_back(name.typed);
  }
  return actions;
}

const commands::Name& find_action(const std::string& typed) {
  for (const commands::Name& name : commands::all_names()) {
    if (name.typed == typed) return name;
  }
  const std::string hint = suggestion(typed, actions_of(nullptr));
  throw UsageError("There is no action \"", typed, '"',
                   hint.empty() ? concat("; choose from ", join(actions_of(nullptr), ", ")) : hint);
}

void check_queue(const cups::Queue& queue, const commands::Name& action,
                 const std::vector<std::string>& options) {
  const std::string see_doctor = concat("; run `platen doctor ", queue.name, '`');
  const std::optional<cups::QueuePpd> ppd = cups::fetch_ppd(queue.name);
  if (!ppd || ppd->model.empty()) throw Error(queue.name, " is not a Platen queue", see_doctor);
  const Model& model = find_model(ppd->model);
  if (!commands::takes(model, action.verb)) {
    throw Error("The ", model.product, " cannot do ", action.typed, "; it takes ",
                join(actions_of(&model), ", "));
  }
  const std::vector<std::string> declared = split(ppd->commands, ' ');
  if (std::find(declared.begin(), declared.end(), action.in_file) == declared.end()) {
    throw Error("The PPD of ", queue.name, " is too old for ", action.typed, see_doctor);
  }
  // CUPS would pass over a mistyped keyword.
  if (!options.empty()) job_for(model, options);
  if (!queue.enabled) throw Error(queue.name, " is stopped; run `cupsenable ", queue.name, '`');
}

int show_answer(Verb verb, const cups::Queue& queue, int job) {
  using Outcome = commands::StatusReport::Outcome;
  const auto report = commands::read_report(queue.alert, job);
  if (!report) throw Error("Job ", job, " left no report; run `platen doctor ", queue.name, '`');
  if (report->outcome == Outcome::mute || report->outcome == Outcome::unreachable) {
    throw Error(commands::sentences_of(*report));
  }
  if (verb == Verb::configure) {
    print_line(concat("The default paper of ", queue.name, " is now ", report->loaded, '.'));
    return 0;
  }
  print_line(commands::sentences_of(*report));
  for (const auto& [name, level] : queue.levels) {
    print_line(concat(name, ": ", level < 0 ? "unknown" : concat(level, '%')));
  }
  return report->outcome == Outcome::ready ? 0 : kNotReadyStatus;
}

int run(const Arguments& arguments) {
  using State = cups::QueueJob::State;
  const commands::Name& action = find_action(arguments.operand("ACTION"));
  const std::string pin = arguments.value("pin").value_or("");
  if (arguments.has("pin") && (action.verb != Verb::open_drawer || (pin != "2" && pin != "5"))) {
    throw UsageError("--pin is 2 or 5, and goes with open-drawer");
  }
  const int seconds = arguments.number("wait", 1, kLongestWaitSeconds, kUsualWaitSeconds);
  const std::optional<std::string> name =
      arguments.has("queue") ? arguments.value("queue") : cups::default_queue();
  if (!name) throw UsageError("There is no default queue: name one with -p");
  const cups::Queue queue = cups::find_queue(*name);
  check_queue(queue, action, arguments.values("option"));

  const cups::QueueJob job = cups::run_command_job(
      queue.name, concat("platen send ", action.typed), commands::command_file(action.verb, pin),
      arguments.values("option"), std::chrono::seconds(seconds));
  if (job.state < State::stopped) {
    throw Error("The job did not end within ", seconds, " s, and was cancelled. ",
                job.state == State::processing ? job.message : "It was still waiting its turn.");
  }
  if (job.state != State::completed) {
    throw Error(job.message.empty() ? "The job was cancelled" : job.message);
  }
  const bool asks =
      action.verb == Verb::status || action.verb == Verb::levels || action.verb == Verb::configure;
  return asks ? show_answer(action.verb, cups::find_queue(queue.name), job.id) : 0;
}

}  // namespace

Subcommand send_command() {
  return {"send",
          "[-p QUEUE] open-drawer|feed|cut|clean|test-page|status|levels|configure",
          "Have a queue's printer open the drawer, feed, cut, clean or print a test label",
          {{'p', "queue", "QUEUE", "the queue; otherwise the default one"},
           kOptionFlag,
           {0, "pin", "2|5", "the drawer's pin; otherwise that of CashDrawer, or 2"},
           {'w', "wait", "SECONDS", "cancel the job if it takes longer; 30 otherwise"}},
          "platen send -p till open-drawer",
          run};
}

}  // namespace platen::cli
