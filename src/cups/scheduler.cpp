#include "cups/scheduler.hpp"

#include <cups/adminutil.h>
#include <cups/cups.h>
#include <unistd.h>

#include <array>
#include <memory>

#include "base/error.hpp"
#include "cups/ipp_request.hpp"
#include "os/file.hpp"

namespace platen::cups {
namespace {

constexpr int kSearchSeconds = 5;
constexpr int kConnectMilliseconds = 10'000;

using Connection = std::unique_ptr<http_t, decltype(&httpClose)>;

Connection connect_to_scheduler() {
  Connection connection(httpConnect2(cupsServer(), ippPort(), nullptr, AF_UNSPEC, cupsEncryption(),
                                     1, kConnectMilliseconds, nullptr),
                        httpClose);
  if (!connection) {
    throw Error("Cannot reach CUPS at ", cupsServer(), ". Start it, or check CUPS_SERVER.");
  }
  return connection;
}

void check_last_request(std::string_view aim) {
  const ipp_status_t status = cupsLastError();
  if (status <= IPP_STATUS_OK_CONFLICTING) return;
  if (status == IPP_STATUS_ERROR_FORBIDDEN || status == IPP_STATUS_ERROR_NOT_AUTHENTICATED ||
      status == IPP_STATUS_ERROR_NOT_AUTHORIZED ||
      status == IPP_STATUS_ERROR_CUPS_AUTHENTICATION_CANCELED) {
    throw Error("CUPS does not let ", cupsUser(), ' ', aim,
                ". Use sudo, or join the group that manages printers (lpadmin on Debian).");
  }
  throw Error("CUPS cannot ", aim, ": ", cupsLastErrorString());
}

void add_defaults(ipp_t* request, const OptionValues& defaults) {
  cups_option_t* options = nullptr;
  int count = 0;
  for (const auto& [keyword, value] : defaults) {
    count = cupsAddOption((keyword + "-default").c_str(), value.c_str(), count, &options);
  }
  cupsEncodeOptions2(request, count, options, IPP_TAG_PRINTER);
  cupsFreeOptions(count, options);
}

void note_device(const char* /*device_class*/, const char* device_id, const char* description,
                 const char* make_and_model, const char* uri, const char* /*location*/,
                 void* devices) {
  // A bare scheme only says that the backend exists.
  if (std::string_view(uri).find(":/") == std::string_view::npos) return;
  static_cast<std::vector<Device>*>(devices)->push_back(
      {uri, description, make_and_model, device_id});
}

}  // namespace

std::vector<Device> find_devices(const std::string& scheme) {
  std::vector<Device> devices;
  const Connection connection = connect_to_scheduler();
  if (cupsGetDevices(connection.get(), kSearchSeconds,
                     scheme.empty() ? CUPS_INCLUDE_ALL : scheme.c_str(), CUPS_EXCLUDE_NONE,
                     note_device, &devices) != IPP_STATUS_OK) {
    check_last_request("look for printers");
  }
  return devices;
}

bool queue_exists(const std::string& name) {
  const Connection connection = connect_to_scheduler();
  ippDelete(
      cupsDoRequest(connection.get(), request_about(IPP_OP_GET_PRINTER_ATTRIBUTES, name), "/"));
  if (cupsLastError() == IPP_STATUS_ERROR_NOT_FOUND) return false;
  check_last_request("look at queues");
  return true;
}

void set_up_queue(const NewQueue& queue) {
  const Connection connection = connect_to_scheduler();
  const Descriptor ppd = temporary_file();
  write_all(ppd.get(), as_bytes(queue.ppd), "the queue's PPD");
  lseek(ppd.get(), 0, SEEK_SET);

  ipp_t* request = request_about(IPP_OP_CUPS_ADD_MODIFY_PRINTER, queue.name);
  ippAddString(request, IPP_TAG_PRINTER, IPP_TAG_URI, "device-uri", nullptr, queue.uri.c_str());
  ippAddString(request, IPP_TAG_PRINTER, IPP_TAG_TEXT, "printer-info", nullptr,
               queue.description.c_str());
  ippAddInteger(request, IPP_TAG_PRINTER, IPP_TAG_ENUM, "printer-state", IPP_PSTATE_IDLE);
  ippAddBoolean(request, IPP_TAG_PRINTER, "printer-is-accepting-jobs", 1);
  add_defaults(request, queue.defaults);
  ippDelete(cupsDoIORequest(connection.get(), request, "/admin/", ppd.get(), -1));
  check_last_request("add a queue");
}

}  // namespace platen::cups
