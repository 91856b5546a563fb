#pragma once

#include <optional>

#include "base/time.hpp"
#include "printers/model.hpp"

// Asks the scheduler that CUPS_SERVER names about a queue, and gives it command jobs.
namespace platen::cups {

struct QueueJob {
  enum class State { pending, held, processing, stopped, cancelled, completed };

  int id = 0;
  State state = State::pending;
  std::string message;
};

struct QueuePpd {
  std::string nickname;
  std::string model;  // empty if the PPD is not Platen's
  std::string version;
  std::string commands;
  std::string default_stock;
  std::vector<std::string> filters;  // the programs
  std::vector<std::string> choices;  // "Option=Choice"
  OptionValues defaults;
};

struct Queue {
  std::string name;
  std::string device_uri;
  bool enabled = false;
  bool accepting = false;
  std::string message;
  std::string alert;  // printer-alert-description
  std::vector<std::string> reasons;
  std::vector<std::string> formats;
  std::vector<std::pair<std::string, int>> levels;  // per cent; negative if unknown
};

std::string scheduler_address();
bool scheduler_is_local();

// All of these throw Error if the scheduler does not answer or refuses.
std::vector<std::string> queue_names();

// Throws Error, with a suggestion, if there is no such queue.
Queue find_queue(const std::string& name);

// The queue that lp would use.
std::optional<std::string> default_queue();

// Nothing for a raw queue.
std::optional<QueuePpd> fetch_ppd(const std::string& queue);

std::vector<QueueJob> unfinished_jobs(const std::string& queue);

// Sends a command file and waits for the job. One that has failed, or has not ended within
// `patience`, is cancelled, so that it cannot act later; the result is its state before that.
QueueJob run_command_job(const std::string& queue, const std::string& title, std::string_view file,
                         const std::vector<std::string>& options, Duration patience);

}  // namespace platen::cups
