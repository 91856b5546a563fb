#include "cups/backend.hpp"

#include <cups/backend.h>
#include <unistd.h>

#include "cups/backend_link.hpp"
#include "cups/invocation.hpp"
#include "cups/job_delivery.hpp"
#include "cups/job_options.hpp"
#include "cups/messages.hpp"
#include "cups/native_note.hpp"
#include "cups/status_query.hpp"
#include "link/schemes.hpp"
#include "os/cancel.hpp"
#include "os/clock.hpp"
#include "os/environment.hpp"
#include "os/privileges.hpp"
#include "printers/registry.hpp"

namespace platen::cups {
namespace {

// For a language that we do not know: any piece is a command, and none ends a page.
class OpaqueParser final : public Parser {
 public:
  std::optional<Command> next(ByteView pending, bool) override {
    constexpr std::size_t longest = 256;  // so that a cancel is prompt on a slow line
    return Command{std::min(pending.size(), longest), "data"};
  }
  bool accepts_query() const override { return false; }
  Bytes abandon() const override { return {}; }
  std::string describe(const Command&, ByteView) const override { return ""; }
};

std::string quoted_field(std::string_view text) {
  std::string field = "\"";
  for (const char c : one_line(text)) {
    if (c == '"' || c == '\\') field += '\\';
    field += c;
  }
  return field + '"';
}

void list_devices(const Backend& backend) {
  const auto list = [&](std::string_view address, std::string_view info) {
    const std::string line = concat(backend.device_class, ' ', backend.scheme, address,
                                    " \"Unknown\" ", quoted_field(info), '\n');
    write_all(STDOUT_FILENO, as_bytes(line), "the list of devices");
  };
  list("", backend.description);
  if (!backend.discover) return;
  for (const FoundDevice& device : backend.discover()) {
    list(":" + device.address, concat(backend.description, ": ", device.name));
  }
}

// Only the first program of a job gets a file, so then there was no filter.
bool is_from_our_filter(const Invocation& invocation) {
  const std::string type = environment_value("CONTENT_TYPE");
  return !invocation.file && type != "application/vnd.cups-raw" &&
         !take_native_note(invocation.job_id);
}

struct Target {
  const Model* model = nullptr;
  std::optional<Stock> stock;
};

Target find_target(const DeviceUri& uri, const Invocation& invocation) {
  const std::optional<std::string> named = uri.parameter("model");
  Target target{named ? &find_model(*named) : nullptr};
  const Model* queue_model = find_queue_model();
  if (queue_model == nullptr) return target;
  if (named && target.model != queue_model) {
    uri.refuse(concat("the queue's PPD is for ", queue_model->name, "; remove model=", *named));
  }
  target.model = queue_model;
  try {
    if (is_from_our_filter(invocation)) target.stock = read_job(invocation.options).stock;
  } catch (const Error&) {
    // The filter reports a bad option, and sends nothing.
  }
  return target;
}

void send_copies(const Invocation& invocation, JobDelivery& delivery, BackendLink& link) {
  Bytes buffer(1 << 16);
  for (int left = invocation.file ? invocation.copies : 1; left > 0; --left) {
    const ReadBytes read =
        delivery.reader(invocation.open_input(), [&] { link.note_input_idle(); });
    while (const std::size_t count = read(buffer)) delivery.send(ByteView(buffer).first(count));
  }
  delivery.finish();
}

int print(const Backend& backend, std::span<char* const> argv, bool channels) {
  const Invocation invocation(backend.scheme, argv);
  const std::string uri_text = environment_value("DEVICE_URI", argv[0]);
  const DeviceUri uri(uri_text);
  if (uri.scheme != backend.scheme) uri.refuse(concat("begin it with ", backend.scheme, ':'));
  const auto [model, stock] = find_target(uri, invocation);

  SystemClock clock;
  BackendObserver observer;
  const bool known = model != nullptr;
  BackendLink link(
      make_link(uri, known ? LinkDefaults{model->serial, model->status_oid} : LinkDefaults{},
                clock),
      {channels, !known, known ? model->device_id : ""}, observer);
  DeliverySetup setup{link, clock, observer, [] { return std::make_unique<OpaqueParser>(); }};
  if (known) {
    setup.make_parser = model->family->make_parser;
    setup.dialogue = model->family->make_dialogue({*model, stock});
    setup.raw = !stock;
  }

  JobDelivery delivery(std::move(setup), uri_text);
  try {
    send_copies(invocation, delivery, link);
    if (known) answer_filter(*model, invocation.job_id, link, clock, observer);
  } catch (const Error& error) {
    if (link.is_unusable() || cancel_requested()) throw;
    // Bad data ends this job, and leaves the queue running.
    report_error(error.what());
    return CUPS_BACKEND_CANCEL;
  } catch (const std::bad_alloc&) {
    report_no_memory();
    return CUPS_BACKEND_CANCEL;
  }
  if (!known && invocation.file) report_pages(1, invocation.copies);
  return CUPS_BACKEND_OK;
}

}  // namespace

int run_backend(const Backend& backend, std::span<char* const> argv) {
  const bool channels = has_channels();
  return run_reporting(
      [&]() -> int {
        const bool needs_root = argv.size() == 1 && backend.discovers_as_root;
        if (!needs_root && !environment_value("CUPS_SERVERROOT").empty()) become_printing_user();
        if (argv.size() != 1) return print(backend, argv, channels);
        list_devices(backend);
        return CUPS_BACKEND_OK;
      },
      CUPS_BACKEND_FAILED);
}

}  // namespace platen::cups
