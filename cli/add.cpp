#include <unistd.h>

#include <algorithm>
#include <iostream>

#include "cups/messages.hpp"
#include "os/clock.hpp"
#include "printers/registry.hpp"
#include "setup/identify.hpp"
#include "setup/names.hpp"
#include "setup/queue.hpp"
#include "subcommands.hpp"

namespace platen::cli {
namespace {

using setup::Identity;

constexpr int kUnidentifiedStatus = 3;

std::string scheme_of(const std::string& uri) { return uri.substr(0, uri.find(':')); }

// Whether Platen has a link of its own to the printer. A mistyped scheme of ours counts, so that
// it is refused with the list of the right ones.
bool can_be_asked(const std::string& uri) {
  const std::string scheme = scheme_of(uri);
  return scheme.starts_with("platen") || scheme == "socket" || scheme == "serial";
}

std::optional<Identity> identity_of(const cups::Device& device) {
  std::string product = setup::product_in_device_id(device.device_id);
  if (product.empty() && device.make_and_model != "Unknown") product = device.make_and_model;
  if (product.empty()) return std::nullopt;
  return Identity{one_line(product), setup::model_named(product)};
}

std::optional<Identity> ask_cups(const std::string& uri) {
  for (const cups::Device& device : cups::find_devices(scheme_of(uri))) {
    if (device.uri == uri) return identity_of(device);
  }
  // usb://MAKE/MODEL is made from the device ID, and so tells even while the printer is off.
  if (scheme_of(uri) != "usb") return std::nullopt;
  const std::string path = DeviceUri(uri).path;
  return identity_of({.make_and_model = path.empty() ? "" : path.substr(1)});
}

std::optional<Identity> ask_printer(const std::string& uri, const Model* named) {
  SystemClock clock;
  try {
    print_line(concat("Asking the printer at ", DeviceUri(uri).address, " what it is..."));
    std::optional<Identity> identity = setup::identify(DeviceUri(uri), clock, named);
    if (!identity && named != nullptr) {
      cups::report_warning(concat("The printer does not answer as a ", named->product, " would."));
    }
    return identity;
  } catch (const LinkDown& down) {
    if (named == nullptr) throw Error(down.what(), " With -m MODEL it need not be on.");
    cups::report_warning(down.what());
    return std::nullopt;
  }
}

// Lists the printers that may be ours, and returns the one that the user picks.
cups::Device pick_device() {
  std::vector<cups::Device> devices = cups::find_devices();
  if (devices.empty()) {
    throw Error("CUPS finds no printer. Switch it on, or give a URI such as platen-tcp://HOST");
  }
  const auto model_of = [](const cups::Device& device) {
    return identity_of(device).value_or(Identity{}).model;
  };
  std::stable_partition(devices.begin(), devices.end(), model_of);
  int number = 0;
  for (const cups::Device& device : devices) {
    const Model* model = model_of(device);
    print_lines(concat(padded(concat(++number), 4), one_line(device.uri), "\n    ",
                       one_line(device.description),
                       model != nullptr ? concat(" (", model->name, ')') : ""));
  }
  if (isatty(STDIN_FILENO) == 0) throw UsageError("Give one of these URIs");
  print_line(concat("Which one? Type a number from 1 to ", number, ", or nothing to stop."));
  for (std::string line; std::getline(std::cin, line) && !line.empty();) {
    const int picked = parse_int(line).value_or(0);
    if (picked >= 1 && picked <= number) return devices[picked - 1];
    print_line(concat("Type a number from 1 to ", number, '.'));
  }
  throw Error("No printer was picked");
}

void check_name(const std::string& name, const Arguments& arguments) {
  setup::check_queue_name(name);
  if (cups::queue_exists(name) && !arguments.has("replace")) {
    throw Error("There is already a queue ", name,
                ". Choose another name with -p, or give --replace.");
  }
}

const Model* named_model(const Arguments& arguments, const std::string& uri) {
  const auto flag = arguments.value("model");
  const auto parameter = can_be_asked(uri) ? DeviceUri(uri).parameter("model") : std::nullopt;
  if (flag && parameter && &find_model(*flag) != &find_model(*parameter)) {
    throw UsageError("-m and the URI name different models");
  }
  if (flag) return &find_model(*flag);
  return parameter ? &find_model(*parameter) : nullptr;
}

// The scheduler refuses HOST:PORT?NAME=VALUE without a slash after the port.
std::string as_cups_takes_it(std::string uri) {
  const std::size_t host = uri.find("://");
  const std::size_t end = host == std::string::npos ? host : uri.find_first_of("/?", host + 3);
  if (end != std::string::npos && uri[end] == '?') uri.insert(end, 1, '/');
  return uri;
}

std::string shell_word(const std::string& word) {
  const bool is_plain = word.find_first_of("!$&()*;<>[]`{|}~") == std::string::npos;
  return is_plain ? word : concat('\'', word, '\'');
}

int run(const Arguments& arguments) {
  const std::optional<std::string> given = arguments.optional_operand("URI");
  if (given && given->find(":/") == std::string::npos) {
    throw UsageError("\"", *given, "\" is no URI; for a network printer write platen-tcp://HOST");
  }
  // Whatever can be refused is refused before anybody is asked anything.
  const std::vector<std::string> options = arguments.values("option");
  if (const auto name = arguments.value("model")) setup::plan_queue(find_model(*name), options, "");
  if (const auto name = arguments.value("printer")) check_name(*name, arguments);

  const cups::Device device = given ? cups::Device{*given} : pick_device();
  const Model* named = named_model(arguments, device.uri);
  std::optional<Identity> identity = identity_of(device);
  if (!can_be_asked(device.uri)) {
    if (given) identity = ask_cups(device.uri);
  } else if (!identity || identity->model != nullptr) {
    if (auto said = ask_printer(device.uri, identity ? identity->model : named)) identity = said;
  }

  const Model* found = identity ? identity->model : nullptr;
  const Model* model = named != nullptr ? named : found;
  if (model == nullptr) {
    cups::report_error(concat(
        identity ? concat("The printer says it is \"", identity->product, "\", which Platen lacks")
                 : "The printer does not say what it is",
        ". Name a model with -m; see `platen models`."));
    return kUnidentifiedStatus;
  }
  if (identity && found != model) {
    cups::report_warning(
        concat("The printer says it is \"", identity->product, "\", not a ", model->product, '.'));
  }

  const std::string loaded = found == model ? identity->loaded : "";
  cups::NewQueue queue = setup::plan_queue(*model, options, loaded);
  queue.name = arguments.value("printer").value_or(model->product);
  queue.uri = as_cups_takes_it(device.uri);
  check_name(queue.name, arguments);
  cups::set_up_queue(queue);

  const std::string paper = setup::default_page_size(queue.ppd);
  print_lines(concat("Added ", queue.name, ": ", queue.description, ", paper ", paper,
                     paper == loaded ? " (as loaded)" : "", ".\nTry it:\n  echo Hello | lp -d ",
                     shell_word(queue.name)));
  return 0;
}

}  // namespace

Subcommand add_command() {
  return {"add",
          "[-m MODEL] [-o OPTION=VALUE]... [-p NAME] [--replace] [URI]",
          "Make a queue for a printer; the exit status is 3 if it needs -m",
          {kModelFlag,
           kOptionFlag,
           {'p', "printer", "NAME", "the queue's name; the model's by default"},
           {0, "replace", "", "overwrite a queue of that name"}},
          "platen add                  # pick from the printers that CUPS finds\n"
          "  platen add -p labels platen-tcp://printer.example",
          run};
}

}  // namespace platen::cli
