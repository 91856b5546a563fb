#include "delivery/probe.hpp"
#include "link/schemes.hpp"
#include "os/clock.hpp"
#include "printers/registry.hpp"
#include "setup/identify.hpp"
#include "subcommands.hpp"
#include "tools/status_text.hpp"

namespace platen::cli {
namespace {

constexpr int kNotReadyStatus = 3;

const Model& model_at(const DeviceUri& uri, const Arguments& arguments, Clock& clock) {
  if (const auto named = arguments.value("model")) return find_model(*named);
  if (const auto named = uri.parameter("model")) return find_model(*named);
  const std::optional<setup::Identity> identity = setup::identify(uri, clock);
  if (identity && identity->model != nullptr) return *identity->model;
  throw Error("The printer at ", uri.address,
              identity ? concat(" says it is \"", identity->product, "\", which Platen lacks")
                       : " does not say what it is",
              ". Name a model with -m; see `platen models`.");
}

int run(const Arguments& arguments) {
  const DeviceUri uri(arguments.operand("URI"));
  SystemClock clock;
  const Model& model = model_at(uri, arguments, clock);
  const auto link = make_link(uri, {model.serial, model.status_oid}, clock);
  const auto status = read_status(*link, clock, *model.family->make_dialogue({model, {}}));
  if (!status) {
    throw Error("The printer at ", uri.address, " does not answer as a ", model.product, " would");
  }
  std::string text = arguments.has("json") ? status_as_json(*status) : status_for_people(*status);
  if (text.ends_with('\n')) text.pop_back();
  print_lines(text);
  return status->blocks_printing() ? kNotReadyStatus : 0;
}

}  // namespace

Subcommand status_command() {
  return {"status",
          "[-m MODEL] [--json] URI",
          "Ask a printer what it needs; the exit status is 3 if it cannot print",
          {kModelFlag, {0, "json", "", "write JSON"}},
          "platen status platen-tcp://printer.example",
          run};
}

}  // namespace platen::cli
