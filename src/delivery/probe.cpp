#include "delivery/probe.hpp"

#include "delivery/inquiry.hpp"

namespace platen {
namespace {

constexpr Duration kTick = 20ms;
constexpr Duration kPatience = 10s;

}  // namespace

std::optional<Status> read_status(Link& link, Clock& clock, Dialogue& dialogue) {
  Wire wire(link, clock);
  Inquiry inquiry(link, wire, clock);
  const Instant deadline = clock.now() + kPatience;
  while (!inquiry.printer_is_mute()) {
    const std::optional<Condition> trouble = wire.trouble();
    const bool late = clock.now() > deadline;
    if (trouble && !wire.is_open() && trouble->severity == Severity::error) {
      throw LinkDown(trouble->message);
    }
    if (late)
      throw LinkDown(wire.interrupted() ? trouble->message : "The printer cannot be reached.");
    if (!wire.is_open()) {
      wire.open(kTick);
      continue;
    }
    inquiry.ask_if_due(dialogue, 0s, true, 0s);
    const Exchange exchange = wire.move(kTick);
    for (const Bytes& bytes : {exchange.received, exchange.aside}) {
      for (const Report& report : dialogue.hear(bytes).reports) {
        if (report.requested) return report.status;
      }
    }
    inquiry.update();
  }
  return std::nullopt;
}

}  // namespace platen
