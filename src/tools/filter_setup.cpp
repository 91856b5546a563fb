#include "tools/filter_setup.hpp"

#include <unistd.h>

#include <cstdlib>

#include "base/error.hpp"
#include "os/file.hpp"
#include "os/process.hpp"

namespace platen {
namespace {

namespace fs = std::filesystem;

constexpr const char* kConfiguration = "cups-files.conf";

// Of two files with one name, that of the earlier folder is taken. A folder may be missing.
void link_files(std::initializer_list<fs::path> folders, const fs::path& into) {
  fs::create_directories(into);
  for (const fs::path& folder : folders) {
    std::error_code passed_over;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, passed_over)) {
      fs::create_symlink(entry.path(), into / entry.path().filename(), passed_over);
    }
  }
}

}  // namespace

FilterSetup::FilterSetup() {
  const fs::path build = fs::path(program_folder()).parent_path();
  if (!fs::exists(build / "filters/rastertoplaten")) return;
  std::string name = fs::temp_directory_path() / "platen-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) throw Error("Cannot make ", name, ": ", system_error_text());
  folder_ = name;

  link_files({build / "filters", fs::path(CUPS_SERVERBIN) / "filter"}, folder_ / "filter");
  write_file(folder_ / kConfiguration,
             as_bytes(concat("ServerBin ", name, "\nDataDir " CUPS_DATADIR "\n")));
}

FilterSetup::~FilterSetup() {
  std::error_code left_behind;
  if (!folder_.empty()) fs::remove_all(folder_, left_behind);
}

std::vector<std::string> FilterSetup::command() const {
  if (folder_.empty()) return {"cupsfilter"};
  return {"cupsfilter", "-c", folder_ / kConfiguration};
}

}  // namespace platen
