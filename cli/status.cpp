#include "delivery/probe.hpp"
#include "link/schemes.hpp"
#include "os/clock.hpp"
#include "printers/registry.hpp"
#include "subcommands.hpp"
#include "tools/status_text.hpp"

namespace platen::cli {
namespace {

constexpr int kNotReadyStatus = 3;

int run(const Arguments& arguments) {
  const DeviceUri uri(arguments.operand("URI"));
  const std::optional<std::string> named = uri.parameter("model");
  const Model& model =
      find_model(named && !arguments.has("model") ? *named : arguments.required("model"));
  SystemClock clock;
  const auto link = make_link(uri, {model.serial, model.status_oid}, clock);
  const auto status = read_status(*link, clock, *model.family->make_dialogue({model, {}}));
  if (!status) {
    throw Error("The printer at ", uri.address, " does not answer as a ", model.product, " would");
  }
  std::string text = arguments.has("json") ? status_as_json(*status) : status_for_people(*status);
  if (text.ends_with('\n')) text.pop_back();
  print_line(text);
  return status->blocks_printing() ? kNotReadyStatus : 0;
}

}  // namespace

Subcommand status_command() {
  return {"status",
          "[-m MODEL] [--json] URI",
          "Ask a printer what it needs; the exit status is 3 if it cannot print",
          {kModelFlag, {0, "json", "", "write JSON"}},
          "platen status -m epson-cw-c4000 platen-tcp://printer.example",
          run};
}

}  // namespace platen::cli
