#include "cups/job_delivery.hpp"

#include "cups/messages.hpp"
#include "os/cancel.hpp"
#include "os/readiness.hpp"

namespace platen::cups {
namespace {

constexpr Duration kAttendInterval = 20ms;

DeliverySetup completed(DeliverySetup setup, const std::optional<OwedNote>& note) {
  setup.cancelled = cancel_requested;
  if (note) setup.owed = note->read();
  return setup;
}

}  // namespace

JobDelivery::JobDelivery(DeliverySetup setup, std::string_view device_uri)
    : note_(setup.dialogue ? std::optional(OwedNote(device_uri)) : std::nullopt),
      delivery_(completed(std::move(setup), note_)) {}

JobDelivery::~JobDelivery() {
  if (note_ && !note_->write(delivery_.owed())) {
    report_warning("The printer was left inside a command. Switch it off and on again.");
  }
}

ReadBytes JobDelivery::reader(Descriptor input, std::function<void()> when_idle) {
  return [this, file = std::make_shared<Descriptor>(std::move(input)),
          when_idle = std::move(when_idle)](std::span<Byte> to) {
    while (!wait_until_ready({file->get()}, {}, kAttendInterval) && !cancel_requested()) {
      attend();
      if (when_idle) when_idle();
    }
    try {
      return read_some(file->get(), to, "the print data");
    } catch (const Cancelled&) {
      attend();  // which ends the stream properly
      throw;
    }
  };
}

void JobDelivery::send(ByteView bytes) {
  started_ = started_ || !bytes.empty();
  run([&] { delivery_.send(bytes); });
}

void JobDelivery::share(const SharedBytes& command) {
  started_ = true;
  run([&] { delivery_.share(command); });
}

void JobDelivery::attend() {
  run([&] { delivery_.attend(); });
}

void JobDelivery::finish() {
  if (started_) run([&] { delivery_.finish(); });
}

// A delivery that has thrown is over, but an encoder still tries to end its job.
void JobDelivery::run(const std::function<void()>& step) {
  if (failed_) return;
  failed_ = true;
  step();
  failed_ = false;
}

}  // namespace platen::cups
