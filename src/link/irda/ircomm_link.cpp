#include "link/irda/ircomm_link.hpp"

#include "link/irda/ircomm/client.hpp"
#include "link/irda/ircomm/lap_connector.hpp"

namespace platen::irda {
namespace {

// A caller that opens the link and writes nothing is waiting for the printer to empty its buffer,
// which it may never do while it is linked (B-SP2D 10.3). So the link is made again later.
constexpr Duration kLongestUnused = 100ms;

lap::Offer offer_up_to(int fastest_baud) {
  lap::Offer offer{.frame_size = 256, .window = 7, .extra_flags = 2};
  for (const int baud : {19200, 38400, 57600, 115200}) {
    if (baud <= fastest_baud) offer.bauds.push_back(baud);
  }
  return offer;
}

class IrcommLink final : public Link {
 public:
  IrcommLink(Transceiver& transceiver, Clock& clock, int fastest_baud)
      : medium_(transceiver, clock), offer_(offer_up_to(fastest_baud)) {}
  IrcommLink(const IrcommLink&) = delete;
  IrcommLink& operator=(const IrcommLink&) = delete;
  ~IrcommLink() override { close(); }

  bool open(Duration patience) override {
    if (open_) return true;
    closing_on_failure([&] { open_ = connect(medium_.now() + patience); });
    unused_since_ = medium_.now();
    return open_;
  }

  Exchange exchange(ByteView outgoing, Duration patience) override {
    if (!open_) throw LinkDown("The infrared link is closed.");
    Exchange exchange;
    closing_on_failure([&] { exchange = move(outgoing, medium_.now() + patience); });
    if (client_ && client_->is_interrupted()) {
      exchange.interruption =
          "The infrared beam is broken. Aim the printer at the adapter, from 10 cm or less.";
    }
    return exchange;
  }

  std::size_t unsent() override { return client_ ? client_->unacknowledged() : 0; }

  bool finish(Duration patience) override {
    if (unsent() > 0) exchange({}, patience);
    return unsent() == 0;
  }

  void close() override {
    open_ = false;
    hang_up();
  }

 private:
  template <typename Action>
  void closing_on_failure(const Action& action) {
    try {
      action();
    } catch (const LinkDown&) {
      close();
      throw;
    }
  }

  bool connect(Instant until) {
    if (!client_ && !connector_) {
      // The fastest speed is the likeliest for a link that was left behind.
      const std::size_t speeds = offer_.bauds.size();
      const std::size_t slower = attempts_ % 2 == 0 ? 0 : (attempts_ / 2 + 1) % speeds;
      ++attempts_;
      connector_.emplace(medium_, offer_, offer_.bauds[speeds - 1 - slower]);
    }
    do {
      if (client_) {
        if (!client_->is_ready()) client_->step(until);
        if (client_->is_ready()) return true;
      } else if (const auto terms = connector_ ? connector_->step(until) : std::nullopt) {
        connector_.reset();
        client_.emplace(medium_, *terms);
        attempts_ = 0;
      }
    } while (medium_.now() < until);
    return false;
  }

  Exchange move(ByteView outgoing, Instant until) {
    if (!outgoing.empty()) unused_since_.reset();
    if (unused_since_ && medium_.now() - *unused_since_ > kLongestUnused) hang_up();
    if (unused_since_ && !client_) {
      medium_.listen(until);
      return {};
    }
    Exchange exchange;
    if (!connect(until) || !client_) return exchange;
    // Returning before the turn starts lets the caller bring enough to fill it.
    exchange.written = client_->write(outgoing);
    if (exchange.written > 0) return exchange;
    const std::size_t before = unsent();
    do {
      client_->step(until);
      exchange.received = client_->take_received();
    } while (exchange.received.empty() && unsent() == before && medium_.now() < until);
    return exchange;
  }

  void hang_up() {
    try {
      if (client_) client_->disconnect();
      if (connector_) medium_.tune_to_default();
    } catch (const std::exception&) {
      // The adapter is gone, and the printer's threshold ends the link.
    }
    client_.reset();
    connector_.reset();
  }

  lap::Medium medium_;
  lap::Offer offer_;
  std::optional<lap::Connector> connector_;
  std::optional<IrcommClient> client_;
  bool open_ = false;
  std::size_t attempts_ = 0;  // since the last success
  std::optional<Instant> unused_since_;
};

}  // namespace

std::unique_ptr<Link> make_ircomm_link(Transceiver& transceiver, Clock& clock, int fastest_baud) {
  return std::make_unique<IrcommLink>(transceiver, clock, fastest_baud);
}

}  // namespace platen::irda
