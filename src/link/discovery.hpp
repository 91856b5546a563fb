#pragma once

#include <filesystem>
#include <string>
#include <vector>

// Finds devices from what the system has on file. Nothing is opened, and nothing is sent.
namespace platen {

struct FoundDevice {
  std::string address;  // a URI without its scheme and colon
  std::string name;
};

// An adapter is given by the name that stays the same when it is plugged in again.
std::vector<FoundDevice> find_serial_ports(const std::filesystem::path& root = "/");

// The paired printers. On Linux only root may read BlueZ's records of them.
std::vector<FoundDevice> find_bluetooth_printers(const std::filesystem::path& root = "/");

}  // namespace platen
