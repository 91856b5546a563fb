#include "link/irda/tec_link.hpp"

#include "link/irda/tec_session.hpp"

namespace platen::irda {
namespace {

class TecLink final : public Link {
 public:
  TecLink(Transceiver& transceiver, Clock& clock, TecSettings settings)
      : clock_(clock),
        channel_(transceiver, clock),
        greeting_(channel_, clock, std::move(settings)) {}

  bool open(Duration patience) override {
    if (session_) return true;
    const auto state = greeting_.run(clock_.now() + patience);
    if (state) session_.emplace(channel_, clock_, greeting_.peer(), *state);
    return session_.has_value();
  }

  Exchange exchange(ByteView outgoing, Duration patience) override {
    if (!session_) throw LinkDown(greeting_.peer().how_to_aim());
    try {
      return session_->exchange(outgoing, patience);
    } catch (const LinkDown&) {
      close();
      throw;
    }
  }

  std::size_t unsent() override { return session_ ? session_->unsent() : 0; }

  bool finish(Duration patience) override {
    if (unsent() > 0) exchange({}, patience);
    return unsent() == 0;
  }

  void close() override {
    try {
      if (session_ && !channel_.in_turn()) channel_.send(tec::kEot, 0s);
    } catch (const LinkDown&) {
      // The adapter is gone, and the printer ends the link by itself.
    }
    session_.reset();
    greeting_.start_over();
  }

 private:
  Clock& clock_;
  tec::Channel channel_;
  tec::Greeting greeting_;
  std::optional<tec::Session> session_;
};

}  // namespace

TecSettings tec_settings(const DeviceUri& uri) {
  std::vector<std::string> names;
  for (const tec::Checksum& checksum : tec::standard_checksums()) names.push_back(checksum.name);
  return {.baud = parse_int(uri.choice("baud", {"9600", "19200", "38400", "115200"}).value_or("")),
          .printer_id = uri.number("id", 0, 0xFFFF).value_or(0),
          .crc = uri.choice("crc", names)};
}

std::unique_ptr<Link> make_tec_link(Transceiver& transceiver, Clock& clock, TecSettings settings) {
  return std::make_unique<TecLink>(transceiver, clock, std::move(settings));
}

}  // namespace platen::irda
