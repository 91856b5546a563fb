#include "emulation/infrared/ircomm_station.hpp"

#include <algorithm>
#include <bit>

#include "emulation/infrared/lap_secondary.hpp"
#include "link/irda/ircomm/ias.hpp"
#include "link/irda/ircomm/lmp.hpp"
#include "link/irda/ircomm/tiny_tp.hpp"

namespace platen::infrared {
namespace {

using namespace irda;

constexpr Byte kIrcommSelector = 0x05;
constexpr Byte kNoSuchClass = 1;
constexpr Byte kNoSuchAttribute = 2;
constexpr std::size_t kMostCredits = 14;
constexpr std::size_t kHeaders = lmp::kDataHeaderSize + TinyTp::kHeaderSize + wires::kHeaderSize;

Bytes ias_answer(const Bytes& query, Byte services) {
  Bytes answer{ias::kGetValueByClass, ias::kSuccess, 0, 1, 0, 1};  // one value, of object 1
  const Bytes of_class = ias::query(ias::kIrcommClass, "");
  if (services == 0 ||
      !as_text(query).starts_with(as_text(of_class).substr(0, of_class.size() - 1))) {
    return {ias::kGetValueByClass, kNoSuchClass};
  }
  if (query == ias::query(ias::kIrcommClass, ias::kTinyTpSelector)) {
    append(answer, {ias::kInteger, 0, 0, 0, kIrcommSelector});
  } else if (query == ias::query(ias::kIrcommClass, ias::kParameters)) {
    append(answer, {ias::kOctets, 0, 3, wires::kServiceType, 1, services});
  } else {
    return {ias::kGetValueByClass, kNoSuchAttribute};
  }
  return answer;
}

class IrcommStation final : public Station {
 public:
  explicit IrcommStation(const IrcommSetup& setup) : setup_(setup), lap_(new_lap()) {}

  Bytes run(ByteView arrived, VirtualPrinter& printer, Instant now) override {
    printer.withhold_unasked_status();
    for (const Bytes& bytes : lap_.hear(arrived, now)) {
      if (const std::optional<lmp::Message> message = lmp::decode(bytes)) hear(*message, printer);
    }
    lap::Window* window = lap_.window();
    printer.keep_awake(window != nullptr);
    if (window == nullptr) link_ = {};
    // 5.3.3: a status that finds no link is discarded.
    const Bytes replies = printer.take_replies();
    if (link_.client) append(link_.replies, replies);
    if (window != nullptr && lap_.is_polled(now)) fill(*window, printer);
    return lap_.speak(now);
  }

  int baud() const override { return lap_.baud(); }
  std::optional<Byte> frame_end() const override { return sir::kEnd; }

  void power_off() override {
    lap_ = new_lap();
    link_ = {};
  }

 private:
  struct LinkState {
    std::optional<Byte> ias_client;
    std::optional<Byte> client;
    TinyTp transport;
    std::deque<lmp::Message> messages;
    Bytes replies;
  };

  LapSecondary new_lap() const {
    return {setup_.offer, lmp::device_info({.printer = true, .ircomm = true}, "B-SP2D")};
  }

  // Every credit is backed by room for a full frame.
  int credits(const VirtualPrinter& printer) const {
    return static_cast<int>(
        std::min(kMostCredits, printer.room() / (lap_.frame_size() - kHeaders)));
  }

  void hear(const lmp::Message& message, VirtualPrinter& printer) {
    const bool to_ias = message.to == ias::kSelector;
    std::optional<Byte>& client = to_ias ? link_.ias_client : link_.client;
    const bool known = to_ias || message.to == kIrcommSelector;
    const bool connected = known && client == message.from;
    if (message.kind == lmp::Kind::disconnect) {
      if (connected) client.reset();
    } else if (message.kind == lmp::Kind::connect) {
      if (known && !client && accept(message, printer)) {
        client = message.from;
      } else {
        link_.messages.push_back(refusal(message, lmp::kNoSuchService));
      }
    } else if (!connected || message.kind != lmp::Kind::data) {
      link_.messages.push_back(refusal(message, lmp::kNotConnected));
    } else if (to_ias) {
      reply(message, lmp::Kind::data, ias_answer(message.data, setup_.services));
    } else if (!print(message.data, printer)) {
      link_.messages.push_back(refusal(message, lmp::kUserRequest));
      client.reset();
    }
  }

  bool accept(const lmp::Message& call, const VirtualPrinter& printer) {
    Bytes greeting;
    if (call.to == kIrcommSelector) {
      link_.transport = {};
      const std::optional<ByteView> bytes = link_.transport.take_greeting(call.data);
      const std::optional<wires::Packet> packet = bytes ? wires::decode(*bytes) : std::nullopt;
      const Byte service = packet ? first_byte(packet->control, wires::kServiceType, 0) : 0;
      if (!std::has_single_bit(service) || (service & setup_.services) == 0) return false;
      greeting = link_.transport.greeting({}, credits(printer));
    }
    reply(call, lmp::Kind::confirm, std::move(greeting));
    return true;
  }

  bool print(ByteView message, VirtualPrinter& printer) {
    const std::optional<ByteView> bytes = link_.transport.take_message(message);
    const std::optional<wires::Packet> packet = bytes ? wires::decode(*bytes) : std::nullopt;
    if (packet) printer.receive(packet->data);
    return packet.has_value();
  }

  void reply(const lmp::Message& to, lmp::Kind kind, Bytes data) {
    link_.messages.push_back({to.from, to.to, kind, std::move(data)});
  }

  void fill(lap::Window& window, const VirtualPrinter& printer) {
    for (; window.has_room() && !link_.messages.empty(); link_.messages.pop_front()) {
      window.queue(encode(link_.messages.front()));
    }
    if (!link_.client) return;
    const int room = credits(printer);
    const auto send = [&, client = *link_.client](ByteView packet) {
      window.queue(encode(lmp::Message{client, kIrcommSelector, lmp::Kind::data,
                                       link_.transport.message(packet, room)}));
    };
    Bytes& replies = link_.replies;
    while (window.has_room() && link_.transport.may_send() && !replies.empty()) {
      const std::size_t size = std::min(replies.size(), window.terms().frame_size - kHeaders);
      send(wires::encode({{}, ByteView(replies).first(size)}));
      replies.erase(replies.begin(), replies.begin() + static_cast<std::ptrdiff_t>(size));
    }
    if (window.has_room() && link_.transport.granted() * 2 < room) send({});
  }

  IrcommSetup setup_;
  LapSecondary lap_;
  LinkState link_;
};

}  // namespace

std::unique_ptr<Station> make_ircomm_station(const IrcommSetup& setup) {
  return std::make_unique<IrcommStation>(setup);
}

}  // namespace platen::infrared
