#pragma once

#include <string>
#include <vector>

#include "printers/settings.hpp"

// Requests to the scheduler that CUPS_SERVER or the client's configuration names. Each throws an
// Error that says what to do if the scheduler is not running or denies permission.
namespace platen::cups {

struct Device {
  std::string uri;
  std::string description;
  std::string make_and_model;
  std::string device_id;  // IEEE 1284
};

// What the backend of `scheme` finds, or every backend if that is empty.
std::vector<Device> find_devices(const std::string& scheme = "");

bool queue_exists(const std::string& name);

struct NewQueue {
  std::string name;
  std::string uri;
  std::string description;
  std::string ppd;        // the file's text
  OptionValues defaults;  // of options that are not in the PPD
};

// Makes the queue, or changes the one of that name, so that it takes jobs and prints them.
void set_up_queue(const NewQueue& queue);

}  // namespace platen::cups
