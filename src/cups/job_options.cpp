#include "cups/job_options.hpp"

#include <cups/ppd.h>

#include <cstdlib>

#include "base/error.hpp"
#include "printers/registry.hpp"

namespace platen::cups {
namespace {

using Ppd = std::unique_ptr<ppd_file_t, decltype(&ppdClose)>;

class ParsedOptions {
 public:
  explicit ParsedOptions(const std::string& text)
      : count_(cupsParseOptions(text.c_str(), 0, &options_)) {}
  ParsedOptions(const ParsedOptions&) = delete;
  ParsedOptions& operator=(const ParsedOptions&) = delete;
  ~ParsedOptions() { cupsFreeOptions(count_, options_); }

  const char* find(const char* name) const { return cupsGetOption(name, count_, options_); }
  void mark(ppd_file_t* ppd) const { cupsMarkOptions(ppd, count_, options_); }

 private:
  cups_option_t* options_ = nullptr;
  int count_;
};

Ppd open_ppd(const std::string& path) {
  Ppd ppd(ppdOpenFile(path.c_str()), ppdClose);
  if (!ppd) {
    int line = 0;
    throw Error("Cannot read the PPD ", path, ": ", ppdErrorString(ppdLastError(&line)));
  }
  return ppd;
}

const Model& model_of(ppd_file_t* ppd, const std::string& path) {
  const ppd_attr_t* name = ppdFindAttr(ppd, kModelAttribute, nullptr);
  if (name == nullptr || name->value == nullptr) throw Error(path, " is not a Platen PPD");
  return find_model(name->value);
}

Stock stock_of(const Model& model, ppd_file_t* ppd, const ParsedOptions& given) {
  // libcups passes over a size it does not know, and the job would print on the default.
  if (const char* named = given.find("PageSize")) return model.stock(named);
  const ppd_size_t* size = ppdPageSize(ppd, nullptr);
  if (size == nullptr) return model.stock(model.default_stock);
  if (const Stock* stock = model.find_stock(size->name)) return *stock;
  return model.custom_stock(Millimetres::from_points(size->width),
                            Millimetres::from_points(size->length));
}

// Must agree with pdftopdf, which makes collated copies and leaves the others to us.
bool collates(const ParsedOptions& given) {
  if (const char* collate = given.find("Collate")) {
    for (const char* yes : {"true", "yes", "on"}) {
      if (equal_ignoring_case(collate, yes)) return true;
    }
  }
  if (const char* handling = given.find("multiple-document-handling")) {
    return !equal_ignoring_case(handling, "separate-documents-uncollated-copies");
  }
  const char* sheets = given.find("sheet-collate");
  return sheets != nullptr && !equal_ignoring_case(sheets, "uncollated");
}

}  // namespace

Job read_job(const std::string& ppd_path, const std::string& options) {
  const Ppd ppd = open_ppd(ppd_path);
  const Model& model = model_of(ppd.get(), ppd_path);
  const ParsedOptions given(options);
  ppdMarkDefaults(ppd.get());
  given.mark(ppd.get());

  // Marking also maps IPP's attributes, but it drops bad values, which must be reported.
  OptionValues values;
  for (const Option& option : model.options) {
    if (const char* value = given.find(option.keyword.c_str())) {
      values.emplace_back(option.keyword, value);
    } else if (const ppd_choice_t* marked =
                   ppdFindMarkedChoice(ppd.get(), option.keyword.c_str())) {
      values.emplace_back(option.keyword, marked->choice);
    }
  }
  return {model, Settings(model, values), stock_of(model, ppd.get(), given), collates(given)};
}

Job read_job(const std::string& options) {
  const char* path = std::getenv("PPD");
  if (path == nullptr) throw Error("The PPD environment variable must name the queue's PPD");
  return read_job(path, options);
}

std::optional<std::string> given_option(const std::string& options, const char* name) {
  const ParsedOptions given(options);
  const char* value = given.find(name);
  return value != nullptr ? std::optional<std::string>(value) : std::nullopt;
}

const Model* find_queue_model() {
  const char* path = std::getenv("PPD");
  const Ppd ppd(path != nullptr ? ppdOpenFile(path) : nullptr, ppdClose);
  if (!ppd || ppdFindAttr(ppd.get(), kModelAttribute, nullptr) == nullptr) return nullptr;
  return &model_of(ppd.get(), path);
}

}  // namespace platen::cups
