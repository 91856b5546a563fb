#include "tools/doctor/examination.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "commands/command_file.hpp"
#include "printers/registry.hpp"
#include "tools/doctor/files.hpp"
#include "tools/doctor/printer.hpp"
#include "tools/preview.hpp"

namespace platen::doctor {
namespace {

using State = cups::QueueJob::State;

#ifdef __APPLE__
constexpr const char* kStartCups = "sudo launchctl kickstart system/org.cups.cupsd";
constexpr const char* kGetRenderer = "Its filters are part of macOS: see /var/log/cups/error_log";
#else
constexpr const char* kStartCups = "sudo systemctl start cups";
constexpr const char* kGetRenderer =
    "Install its filters: sudo apt install cups-filters ghostscript";
#endif

bool has(const std::vector<std::string>& words, std::string_view word) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool check_scheduler(const Tell& tell) {
  try {
    cups::queue_names();
  } catch (const Error& error) {
    tell({"scheduler", Verdict::broken, concat(error.what(), '.'),
          concat("Check CUPS_SERVER, or start CUPS: ", kStartCups)});
    return false;
  }
  tell({"scheduler", Verdict::good, concat("CUPS answers at ", cups::scheduler_address(), '.')});
  return true;
}

std::optional<cups::Queue> check_queue(const std::optional<std::string>& name, const Tell& tell) {
  cups::Queue queue;
  try {
    if (!name) throw Error("There is no default queue; name one of those in `lpstat -v`");
    queue = cups::find_queue(*name);
  } catch (const Error& error) {
    tell({"queue", Verdict::broken, error.what(), "To make a queue: platen add"});
    return std::nullopt;
  }
  const std::string word = for_shell(queue.name);
  if (!queue.enabled) {
    tell({"queue", Verdict::broken,
          concat(queue.name, " is stopped", queue.message.empty() ? "." : ": ", queue.message),
          concat("Start it: cupsenable ", word)});
  }
  if (!queue.accepting) {
    tell({"queue", Verdict::broken, concat(queue.name, " rejects jobs."),
          concat("Let it take them: cupsaccept ", word)});
  }
  if (queue.enabled && queue.accepting) {
    tell({"queue", Verdict::good, concat(queue.name, " is enabled and accepts jobs.")});
  }
  return queue;
}

void check_jobs(const std::vector<cups::QueueJob>& jobs, const Tell& tell) {
  int moving = 0;
  for (const cups::QueueJob& job : jobs) {
    if (job.state == State::stopped) {
      tell({"jobs", Verdict::warning, concat("Job ", job.id, " has failed: ", job.message),
            concat("Remove it: cancel ", job.id)});
    } else if (job.state == State::held) {
      tell({"jobs", Verdict::warning, concat("Job ", job.id, " is held."),
            concat("Print it: lp -i ", job.id, " -H resume; or remove it: cancel ", job.id)});
    } else {
      ++moving;
    }
  }
  if (jobs.empty()) tell({"jobs", Verdict::good, "None is waiting."});
  if (moving > 0) tell({"jobs", Verdict::good, concat(moving, " printing or waiting.")});
}

// The first thing that the installed PPD has and the queue's lacks; empty if there is none.
std::string first_lack(const cups::QueuePpd& ppd, const Model& model) {
  for (const std::string& command : split(commands::declared_commands(model), ' ')) {
    if (!has(split(ppd.commands, ' '), command)) return command;
  }
  std::vector<std::string> wanted;
  wanted.reserve(model.stocks.size());
  for (const Stock& stock : model.stocks) wanted.push_back("PageSize=" + stock.keyword);
  for (const Option& option : model.options) {
    for (const Choice& choice : option.choices) {
      wanted.push_back(concat(option.keyword, '=', choice.keyword));
    }
  }
  std::erase_if(wanted, [&](const std::string& choice) { return has(ppd.choices, choice); });
  return wanted.empty() ? "" : wanted.front();
}

// The flags that carry a queue's settings over to a new PPD.
std::string own_defaults(const cups::QueuePpd& ppd, const Model& model) {
  std::string flags = concat(" -o PageSize=", for_shell(ppd.default_stock));
  for (const auto& [keyword, choice] : ppd.defaults) {
    const Option* option = model.find_option(keyword);
    if (option != nullptr && choice != option->default_choice &&
        has(keywords_of(option->choices), choice)) {
      flags += concat(" -o ", keyword, '=', choice);
    }
  }
  return flags;
}

const Model* check_ppd(const cups::Queue& queue, const std::optional<cups::QueuePpd>& ppd,
                       const Tell& tell) {
  const std::string remake =
      concat("Remove it with `lpadmin -x ", for_shell(queue.name),
             "`, and make it again: platen add ", for_shell(queue.device_uri));
  if (!ppd || ppd->model.empty()) {
    tell({"PPD", Verdict::broken,
          ppd ? concat("The driver is \"", ppd->nickname, "\", not Platen.")
              : "The queue has no driver.",
          remake});
    return nullptr;
  }
  const Model* model = nullptr;
  try {
    model = &find_model(ppd->model);
  } catch (const Error&) {
    tell({"PPD", Verdict::broken,
          concat("Platen " PLATEN_VERSION " has no model ", ppd->model, '.'), remake});
    return nullptr;
  }
  const std::string lack = first_lack(*ppd, *model);
  if (lack.empty() && ppd->version == PLATEN_VERSION) {
    tell({"PPD", Verdict::good, concat(ppd->nickname, '.')});
    return model;
  }
  tell({"PPD", Verdict::warning,
        lack.empty()
            ? concat("It is from Platen ", ppd->version, ", and this is Platen " PLATEN_VERSION ".")
            : concat("It is older than the installed one, and lacks ", lack, '.'),
        concat("Renew it: lpadmin -p ", for_shell(queue.name), " -P ", for_shell(ppd_path(*model)),
               own_defaults(*ppd, *model))});
  return model;
}

// The scheduler offers a format only if it has a whole chain of filters for it.
void check_renderer(const cups::Queue& queue, const Tell& tell) {
  if (has(queue.formats, "application/pdf")) {
    tell({"renderer", Verdict::good, "CUPS can turn PDFs into rasters."});
    return;
  }
  tell({"renderer", Verdict::broken, "CUPS cannot turn PDFs into rasters.", kGetRenderer});
}

}  // namespace

std::string for_shell(std::string_view word) {
  const auto is_plain = [](unsigned char c) {
    return std::isalnum(c) != 0 ||
           std::string_view("-_./:=@+,%").find(static_cast<char>(c)) != std::string_view::npos;
  };
  if (!word.empty() && std::all_of(word.begin(), word.end(), is_plain)) return std::string(word);
  return concat('\'', join(split(word, '\''), "'\\''"), '\'');
}

void examine(std::optional<std::string> queue_name, Duration patience, const Tell& tell) {
  if (!check_scheduler(tell)) return;
  if (!queue_name) queue_name = cups::default_queue();
  const std::optional<cups::Queue> queue = check_queue(queue_name, tell);
  if (!queue) return;
  check_jobs(cups::unfinished_jobs(queue->name), tell);
  const std::optional<cups::QueuePpd> ppd = cups::fetch_ppd(queue->name);
  const Model* model = check_ppd(*queue, ppd, tell);
  if (model == nullptr || !ppd) return;
  const bool programs_run = check_programs(*queue, *ppd, tell);
  // A missing filter of ours breaks the chain too.
  if (programs_run) check_renderer(*queue, tell);
  const bool device_opens = check_device(*queue, tell);
  // A job that cannot start would stop the queue.
  if (programs_run && device_opens) {
    check_printer(*queue, *ppd, *model, patience, tell);
  } else {
    tell({"printer", Verdict::unchecked, "It is not asked until the faults above are mended."});
  }
}

}  // namespace platen::doctor
