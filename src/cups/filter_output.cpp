#include "cups/filter_output.hpp"

#include <unistd.h>

#include "cups/channel_link.hpp"
#include "cups/messages.hpp"
#include "cups/status_messages.hpp"
#include "link/descriptor_link.hpp"
#include "os/clock.hpp"
#include "os/environment.hpp"
#include "printers/registry.hpp"

namespace platen::cups {
namespace {

// For a filter that knows nothing of the printer, and so must leave its state alone.
class WritingObserver final : public Observer {
 public:
  explicit WritingObserver(bool counts_pages) : counts_pages_(counts_pages) {}

  void show(const Status&) override {}
  void count_page(int number, int copies) override {
    if (counts_pages_) report_pages(number, copies);
  }
  void inform(std::string_view) override {}
  void warn(std::string_view text) override { report_warning(text); }

 private:
  bool counts_pages_;
};

}  // namespace

void deliver_from_filter(const Job& job, bool channels,
                         const std::function<void(JobDelivery&)>& body, bool raw) {
  const std::string uri = environment_value("DEVICE_URI");
  const Family& family = *job.model.family;
  SystemClock clock;
  std::unique_ptr<Link> link;
  std::unique_ptr<Observer> observer;
  std::unique_ptr<Dialogue> dialogue;
  if (channels) link = make_channel_link(uri, job.model.status_oid, clock);
  if (link) {
    observer = std::make_unique<JobObserver>();
    dialogue = family.make_dialogue({job.model, raw ? std::nullopt : std::optional(job.stock)});
  } else {
    link = std::make_unique<DescriptorLink>(STDOUT_FILENO);
    observer = std::make_unique<WritingObserver>(!uri.starts_with("platen-"));
  }

  DeliverySetup setup{*link, clock, *observer, family.make_parser, std::move(dialogue)};
  setup.raw = raw;
  JobDelivery delivery(std::move(setup), uri);
  try {
    body(delivery);
  } catch (const Error&) {
    delivery.finish();
    throw;
  }
  delivery.finish();
}

}  // namespace platen::cups
