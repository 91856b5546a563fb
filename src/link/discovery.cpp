#include "link/discovery.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <set>

#include "link/device_uri.hpp"

namespace platen {
namespace {

namespace fs = std::filesystem;

// Empty for a folder that is missing or private.
std::set<fs::path> entries(const fs::path& folder) {
  std::set<fs::path> paths;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    paths.insert(entry->path());
  }
  return paths;
}

// The rest of the first line of a file that begins with `key`.
std::string value_in(const fs::path& file, std::string_view key) {
  std::ifstream lines(file);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(key)) return line.substr(key.size());
  }
  return "";
}

FoundDevice device_file(const std::string& folder, const std::string& name) {
  return {percent_encoded(folder + name), name};
}

// macOS has a /dev/cu.NAME for each adapter and for each paired device with a serial port.
void add_callout_devices(std::vector<FoundDevice>& found, const fs::path& root, bool wired) {
  for (const fs::path& device : entries(root / "dev")) {
    const std::string name = device.filename();
    const auto has = [&](const char* part) { return name.find(part) != std::string::npos; };
    if (!name.starts_with("cu.") || has("Incoming-Port") || has("debug")) continue;
    if ((has("usb") || has("USB")) == wired) found.push_back(device_file("/dev/", name));
  }
}

// Bluetooth Assigned Numbers, Class of Device: the major class Imaging with its printer bit.
bool is_printer_class(unsigned long device_class) { return (device_class & 0x1F80) == 0x0680; }

}  // namespace

std::vector<FoundDevice> find_serial_ports(const fs::path& root) {
  std::vector<FoundDevice> found;
  std::set<fs::path> named;
  std::error_code error;
  for (const fs::path& link : entries(root / "dev/serial/by-id")) {
    named.insert(fs::read_symlink(link, error).filename());
    found.push_back(device_file("/dev/serial/by-id/", link.filename()));
  }
  for (const fs::path& terminal : entries(root / "sys/class/tty")) {
    const fs::path name = terminal.filename();
    // Consoles have no device, and the kernel lists UARTs that are not fitted with the type 0.
    const bool fitted =
        fs::exists(terminal / "device", error) && value_in(terminal / "type", "") != "0";
    if (fitted && !named.contains(name) && fs::exists(root / "dev" / name, error)) {
      found.push_back(device_file("/dev/", name));
    }
  }
  add_callout_devices(found, root, true);
  return found;
}

std::vector<FoundDevice> find_bluetooth_printers(const fs::path& root) {
  std::vector<FoundDevice> found;
  for (const fs::path& adapter : entries(root / "var/lib/bluetooth")) {
    for (const fs::path& device : entries(adapter)) {
      const std::string device_class = value_in(device / "info", "Class=");
      if (!is_printer_class(std::strtoul(device_class.c_str(), nullptr, 16))) continue;
      std::string address = device.filename();
      std::replace(address.begin(), address.end(), ':', '-');
      found.push_back({"//" + percent_encoded(address), value_in(device / "info", "Name=")});
    }
  }
  add_callout_devices(found, root, false);
  return found;
}

}  // namespace platen
