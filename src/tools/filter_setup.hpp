#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace platen {

// Lets cupsfilter find the filters of an uninstalled build ahead of the system's. An installed
// program needs nothing of the kind.
class FilterSetup {
 public:
  FilterSetup();
  FilterSetup(const FilterSetup&) = delete;
  FilterSetup& operator=(const FilterSetup&) = delete;
  ~FilterSetup();

  // cupsfilter and its first arguments, good while this object lives.
  std::vector<std::string> command() const;

 private:
  std::filesystem::path folder_;
};

}  // namespace platen
