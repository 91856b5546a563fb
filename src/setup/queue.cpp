#include "setup/queue.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "os/file.hpp"
#include "tools/preview.hpp"

namespace platen::setup {
namespace {

bool names_paper(std::string_view keyword) {
  return equal_ignoring_case(keyword, "PageSize") || equal_ignoring_case(keyword, "media");
}

// Returns false if the PPD has no such option.
bool set_default(std::vector<std::string>& ppd, std::string_view keyword, std::string choice) {
  const auto begins = [](std::string_view line, const std::string& start) {
    return equal_ignoring_case(line.substr(0, start.size()), start);
  };
  const auto line = std::find_if(ppd.begin(), ppd.end(), [&](const std::string& each) {
    return begins(each, concat("*Default", keyword, ':'));
  });
  if (line == ppd.end()) return false;
  const std::string entry = concat('*', keyword, ' ', choice);
  const auto listed = std::find_if(ppd.begin(), ppd.end(), [&](const std::string& each) {
    return begins(each, entry + '/') || begins(each, entry + ':');
  });
  if (listed != ppd.end()) {
    choice = listed->substr(entry.size() - choice.size(), choice.size());
  } else if (!begins(choice, concat(kCustomStock, '.'))) {
    throw Error(keyword, " has no choice \"", choice, '"');
  }
  *line = concat(line->substr(0, line->find(':')), ": ", choice);
  return true;
}

}  // namespace

cups::NewQueue plan_queue(const Model& model, std::vector<std::string> options,
                          const std::string& loaded) {
  if (!loaded.empty()) options.insert(options.begin(), "PageSize=" + loaded);
  OptionValues values;
  for (std::string& option : options) {
    const std::size_t equals = option.find('=');
    if (equals == std::string::npos || one_line(option) != option ||
        option.find(' ') != std::string::npos) {
      throw Error("Write \"", option, "\" as OPTION=VALUE, with a -o for each");
    }
    const std::string keyword = option.substr(0, equals);
    values.emplace_back(names_paper(keyword) ? "PageSize" : keyword, option.substr(equals + 1));
    option = concat(values.back().first, '=', values.back().second);
  }
  job_for(model, options);

  const std::string path = ppd_path(model);
  std::vector<std::string> ppd = split(as_text(read_all(open_to_read(path).get(), path)), '\n');
  cups::NewQueue queue{.description = concat(model.manufacturer, ' ', model.product)};
  for (const auto& [keyword, value] : values) {
    if (!set_default(ppd, keyword, value)) queue.defaults.emplace_back(keyword, value);
    if (!names_paper(keyword)) continue;
    for (const char* twin : {"PageRegion", "ImageableArea", "PaperDimension"}) {
      set_default(ppd, twin, value);
    }
  }
  queue.ppd = join(ppd, "\n");
  return queue;
}

std::string default_page_size(const std::string& ppd) {
  constexpr std::string_view kStart = "*DefaultPageSize: ";
  for (const std::string& line : split(ppd, '\n')) {
    if (line.starts_with(kStart)) return line.substr(kStart.size());
  }
  return "";
}

}  // namespace platen::setup
