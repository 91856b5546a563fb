#include "link/irda/irda_link.hpp"

#include <utility>

#include "link/irda/ircomm_link.hpp"
#include "link/irda/tec_link.hpp"

namespace platen {
namespace {

using namespace irda;

// Opens the port on first use, and again after the adapter was unplugged.
class Socket final : public Transceiver {
 public:
  Socket(std::function<std::unique_ptr<Adapter>()> open, Clock& clock)
      : open_(std::move(open)), clock_(clock) {}

  void set_speed(int baud) override {
    use([&](Transceiver& plugged) { plugged.set_speed(baud); });
  }
  void send(ByteView bytes) override {
    use([&](Transceiver& plugged) { plugged.send(bytes); });
  }
  Instant sent_by() const override { return plugged_ ? plugged_->sent_by() : Instant(); }
  Bytes receive(Duration patience) override {
    Bytes received;
    use([&](Transceiver& plugged) { received = plugged.receive(patience); });
    return received;
  }

 private:
  void use(const std::function<void(Transceiver&)>& action) {
    if (!plugged_) plugged_ = make_transceiver(open_(), clock_);
    try {
      action(*plugged_);
    } catch (const LinkDown&) {
      plugged_.reset();
      throw;
    }
  }

  std::function<std::unique_ptr<Adapter>()> open_;
  Clock& clock_;
  std::unique_ptr<Transceiver> plugged_;
};

// Tries each protocol in turn, and keeps to the first that the printer answers.
class IrdaLink final : public Link {
 public:
  IrdaLink(const DeviceUri& uri, std::function<std::unique_ptr<Adapter>()> open, Clock& clock)
      : socket_(std::move(open), clock) {
    uri.allow_only({"protocol", "baud", "id", "crc"});
    const std::string protocol = uri.choice("protocol", {"auto", "ircomm", "tec"}).value_or("auto");
    const int fastest =
        parse_int(uri.choice("baud", {"9600", "19200", "38400", "115200"}).value_or(""))
            .value_or(115200);
    if (protocol != "tec") candidates_.push_back(make_ircomm_link(socket_, clock, fastest));

    TecSettings tec = tec_settings(uri);
    tec.on_crc_found = [this](std::string_view name) {
      advice_ = concat("Jobs start sooner with protocol=tec&crc=", name, " in the device URI.");
    };
    if (protocol != "ircomm") candidates_.push_back(make_tec_link(socket_, clock, tec));
  }

  bool open(Duration patience) override {
    try {
      if (!current().open(patience)) return false;
    } catch (const LinkDown&) {
      if (settled_) throw;
      current().close();
      index_ = (index_ + 1) % candidates_.size();
      if (index_ == 0) throw;
      return false;
    }
    settled_ = true;
    return true;
  }

  Exchange exchange(ByteView outgoing, Duration patience) override {
    Exchange result = current().exchange(outgoing, patience);
    if (result.written > 0) result.advice = std::exchange(advice_, {});
    return result;
  }
  std::size_t unsent() override { return current().unsent(); }
  bool is_connectionless() const override { return current().is_connectionless(); }
  bool finish(Duration patience) override { return current().finish(patience); }
  void close() override { current().close(); }

 private:
  Link& current() const { return *candidates_[index_]; }

  Socket socket_;
  std::vector<std::unique_ptr<Link>> candidates_;
  std::size_t index_ = 0;
  bool settled_ = false;
  std::string advice_;
};

}  // namespace

std::unique_ptr<Link> make_irda_link(const DeviceUri& uri, const LinkDefaults&, Clock& clock) {
  if (!uri.host.empty() || !uri.path.starts_with('/')) {
    uri.refuse("write it as platen-irda:/dev/PORT");
  }
  return make_irda_link_over(
      uri, [path = uri.path] { return open_adapter(path); }, clock);
}

std::unique_ptr<Link> make_irda_link_over(const DeviceUri& uri,
                                          std::function<std::unique_ptr<Adapter>()> open,
                                          Clock& clock) {
  return std::make_unique<IrdaLink>(uri, std::move(open), clock);
}

}  // namespace platen
