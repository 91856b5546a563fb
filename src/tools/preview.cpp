#include "tools/preview.hpp"

#include <unistd.h>

#include <algorithm>

#include "base/error.hpp"
#include "cups/job_options.hpp"
#include "cups/raster_reader.hpp"
#include "job/copied_pages.hpp"
#include "job/print_job.hpp"
#include "os/process.hpp"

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

std::string first_error(const Descriptor& log) {
  lseek(log.get(), 0, SEEK_SET);
  for (const std::string& line : split(as_text(read_all(log.get(), "the filters' log")), '\n')) {
    for (const std::string_view prefix : {"ERROR: ", "cupsfilter: "}) {
      if (line.starts_with(prefix)) return line.substr(prefix.size());
    }
  }
  return "a CUPS filter failed";
}

Descriptor render(const Model& model, const std::vector<std::string>& options, int copies,
                  const std::string& path) {
  open_to_read(path);
  const std::string file = path.starts_with('-') ? "./" + path : path;
  Descriptor raster = temporary_file();
  const Descriptor log = temporary_file();
  if (run_program({"cupsfilter", "-p", ppd_path(model), "-m", "application/vnd.cups-raster", "-n",
                   concat(copies), "-o", join(options, " "), file},
                  raster.get(), log.get()) != 0) {
    throw Error("Cannot render ", path, ": ", first_error(log));
  }
  lseek(raster.get(), 0, SEEK_SET);
  return raster;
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
  CopiedPages pages([&] { return cups::open_raster(render(model, options, copies, path)); },
                    job.collate ? 1 : copies, job.collate);
  print_job(job, pages, sink, warn);
}

}  // namespace platen
