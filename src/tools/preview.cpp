#include "tools/preview.hpp"

#include <unistd.h>

#include <algorithm>

#include "base/error.hpp"
#include "cups/job_options.hpp"
#include "cups/raster_reader.hpp"
#include "job/copied_pages.hpp"
#include "job/print_job.hpp"
#include "os/process.hpp"
#include "text/plain_file.hpp"
#include "tools/filter_setup.hpp"

namespace platen {
namespace {

void check_keyword(const Model& model, const std::string& option) {
  const std::string keyword = split(option, '=').front();
  std::vector<std::string> known = keywords_of(model.options);
  for (const char* own :
       {"PageSize",  "ColorModel",  "Resolution",  "Collate",         "media",
        "landscape", "cpi",         "lpi",         "columns",         "wrap",
        "nowrap",    "scaling",     "ppi",         "position",        "mirror",
        "fitplot",   "outputorder", "prettyprint", "nopdfAutoRotate", "pdfAutoRotate"}) {
    known.emplace_back(own);
  }
  const bool is_ipp_attribute = keyword.find('-') != std::string::npos;
  const auto same = [&](const std::string& name) { return equal_ignoring_case(name, keyword); };
  if (is_ipp_attribute || std::any_of(known.begin(), known.end(), same)) return;
  throw Error("The ", model.product, " has no option \"", keyword, '"', suggestion(keyword, known));
}

// The text of the lines that start with one of `prefixes`.
std::vector<std::string> messages(const Descriptor& log,
                                  std::initializer_list<std::string_view> prefixes) {
  lseek(log.get(), 0, SEEK_SET);
  std::vector<std::string> found;
  for (const std::string& line : split(as_text(read_all(log.get(), "the filters' log")), '\n')) {
    for (const std::string_view prefix : prefixes) {
      if (line.starts_with(prefix)) found.push_back(line.substr(prefix.size()));
    }
  }
  return found;
}

Descriptor render(const Model& model, const std::vector<std::string>& options, int copies,
                  const std::string& path, const Warn& warn) {
  open_to_read(path);
  const std::string file = path.starts_with('-') ? "./" + path : path;
  Descriptor raster = temporary_file();
  const Descriptor log = temporary_file();
  const FilterSetup setup;
  std::vector<std::string> command = setup.command();
  // Without -e, cupsfilter leaves out the PPD's pre-filters.
  command.insert(command.end(), {"-e", "-p", ppd_path(model), "-m", "application/vnd.cups-raster",
                                 "-n", concat(copies), "-o", join(options, " "), file});
  if (run_program(command, raster.get(), log.get()) != 0) {
    std::vector<std::string> errors = messages(log, {"ERROR: ", "cupsfilter: "});
    // cupsfilter remarks on each of the PPD's filters, even if all is well.
    std::erase_if(errors,
                  [](const std::string& line) { return line.find("/uid=") != std::string::npos; });
    throw Error("Cannot render ", path, ": ", errors.empty() ? "a CUPS filter failed" : errors[0]);
  }
  for (const std::string& text : messages(log, {"WARNING: "})) warn(text);
  lseek(raster.get(), 0, SEEK_SET);
  return raster;
}

// Whether a queue would have the file rendered. The rest is text or a native job.
bool is_document(const Model& model, const std::string& path) {
  const Descriptor answer = temporary_file();
  const FilterSetup setup;
  std::vector<std::string> command = setup.command();
  command.insert(command.end(), {"-e", "-p", ppd_path(model), "-m", "printer/foo", "--list-filters",
                                 path.starts_with('-') ? "./" + path : path});
  run_program(command, answer.get(), answer.get());
  lseek(answer.get(), 0, SEEK_SET);
  const std::string said = concat('\n', as_text(read_all(answer.get(), "the list of filters")));
  // cupsfilter names the queue when it knows the type but lacks a filter, which render() reports.
  return said.find("\nrastertoplaten\n") != std::string::npos ||
         said.find("printer/cupsfilter") != std::string::npos;
}

}  // namespace

std::string ppd_path(const Model& model) {
  const std::string in_build_tree = concat(program_folder(), "/../ppd/", model.name, ".ppd");
  return access(in_build_tree.c_str(), R_OK) == 0 ? in_build_tree
                                                  : concat(PLATEN_PPD_DIR, '/', model.name, ".ppd");
}

Job job_for(const Model& model, const std::vector<std::string>& options) {
  for (const std::string& option : options) check_keyword(model, option);
  return cups::read_job(ppd_path(model), join(options, " "));
}

void encode_document(const Model& model, const std::vector<std::string>& options, int copies,
                     const std::string& path, const Sink& sink, const Warn& warn) {
  const Job job = job_for(model, options);
  if (const Descriptor file = open_to_read(path); !is_document(model, path)) {
    const auto option = [&](const char* name) {
      return cups::given_option(join(options, " "), name);
    };
    text::PlainFile(job, file.get()).print(copies, option, sink, warn);
    return;
  }
  CopiedPages pages([&] { return cups::open_raster(render(model, options, copies, path, warn)); },
                    job.collate ? 1 : copies, job.collate);
  print_job(job, pages, sink, warn);
}

}  // namespace platen
