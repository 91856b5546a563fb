// What people type: device URIs, options and command files. The input is a model, a part, and text.

#include "commands/command_job.hpp"
#include "cups/job_options.hpp"
#include "delivery/simulated_link.hpp"
#include "link/schemes.hpp"
#include "peers.hpp"
#include "setup/names.hpp"

namespace platen::fuzz {
namespace {

// The link is never opened, so nothing is looked up or reached.
void read_uri(const Model& model, const std::string& text) {
  // It comes from an argument or the environment, and so ends at a NUL.
  const DeviceUri uri(text.substr(0, text.find('\0')));
  if (uri.path.starts_with("/dev/")) {
    std::string path;
    accepts([&] { path = DeviceUri("serial:" + percent_encoded(uri.path)).path; });
    require(path == uri.path, "a path survives its escapes");
  }
  test::SimulatedClock clock;
  make_link(uri, {model.serial, model.status_oid}, clock);
}

void lay_out(const Job& job) {
  const Layout layout = job.model.driver->layout(job.settings, {job.stock, {}});
  require(layout.printable.width > 0 && layout.printable.height > 0, "a page has room to print");
}

void read_settings(const Model& model, Input& input) {
  const Stock stock = model.stock(input.line());
  OptionValues values;
  while (!input.empty()) {
    const std::string keyword = input.line();
    values.emplace_back(keyword, input.line());
  }
  lay_out({model, Settings(model, values), stock});
}

void read_commands(const Model& model, Input& input) {
  const Job job{model, input.settings(model), model.stock(model.default_stock)};
  std::vector<commands::Request> requests =
      commands::read_command_file(model, as_text(input.rest()));
  // Drawing a test label reads no input, and takes as long as a thousand other runs.
  std::erase_if(requests, [](const auto& each) { return each.verb == commands::Verb::test_page; });
  commands::encode_requests(job, requests, ignore_warning);
}

void control_printer(const Model& model, Input& input) {
  SmallTray tray;
  Instant now;
  const auto printer = make_virtual_printer({{model}}, tray, now);
  const auto dialogue = model.family->make_dialogue({model, {}});
  for (int line = 0; line < 8 && !input.empty(); ++line) {
    accepts([&] { printer->control(input.line()); });
    printer->receive(dialogue->request());
    printer->advance(now += 100ms);
    dialogue->hear(printer->take_replies());
  }
}

}  // namespace

void run(Input& input) {
  const Model& model = input.model();
  const int part = input.below(6);
  if (part == 0) read_uri(model, std::string(as_text(input.rest())));
  if (part == 1) read_settings(model, input);
  if (part == 2) lay_out(cups::read_job(concat(PLATEN_PPDS "/", model.name, ".ppd"), input.line()));
  if (part == 3) read_commands(model, input);
  if (part == 4) control_printer(model, input);
  if (part == 5) {
    setup::check_queue_name(input.line());
    find_model(input.line());
  }
}

}  // namespace platen::fuzz

// libcups 2.4 loses an empty list of options whenever it builds the cache of a PPD.
extern "C" const char* __lsan_default_suppressions() { return "leak:cupsAddOption"; }
