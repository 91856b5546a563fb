#include "link/irda/ircomm/client.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "link/irda/ircomm/ias.hpp"
#include "link/link.hpp"

namespace platen::irda {
namespace {

constexpr Byte kOurIasSelector = 0x10;
constexpr Byte kOurIrcommSelector = 0x11;
constexpr int kCredits = 16;
constexpr Duration kLongestSetup = 8s;

[[noreturn]] void throw_no_service() {
  throw LinkDown(
      "The infrared device in view takes no IrCOMM connection. Aim the printer at the "
      "adapter, and move other infrared devices away.");
}

}  // namespace

IrcommClient::IrcommClient(lap::Medium& medium, const lap::Terms& terms)
    : medium_(medium), lap_(medium, terms), ready_by_(medium.now() + kLongestSetup) {
  messages_.push_back({ias::kSelector, kOurIasSelector, lmp::Kind::connect});
}

void IrcommClient::step(Instant until) {
  fill_window();
  const std::vector<Bytes> arrived = lap_.step(until);
  while (in_flight_.size() > lap_.unacknowledged()) in_flight_.pop_front();
  for (const Bytes& bytes : arrived) {
    if (const std::optional<lmp::Message> message = lmp::decode(bytes)) hear(*message);
  }
  if (!is_ready() && medium_.now() > ready_by_) throw_no_service();
}

std::size_t IrcommClient::write(ByteView bytes) {
  const std::size_t most = 2 * lap_.terms().bytes_a_turn;
  const std::size_t taken = std::min(bytes.size(), most - unacknowledged());
  append(stream_, bytes.first(taken));
  return taken;
}

std::size_t IrcommClient::unacknowledged() const {
  return std::accumulate(in_flight_.begin(), in_flight_.end(), stream_.size());
}

Bytes IrcommClient::take_received() { return std::exchange(received_, {}); }

void IrcommClient::fill_window() {
  for (; lap_.takes_frame() && !messages_.empty(); messages_.pop_front()) send(messages_.front());
  if (!is_ready()) return;
  const auto send_packet = [&](ByteView packet, std::size_t stream_bytes) {
    send({selector_, kOurIrcommSelector, lmp::Kind::data, transport_.message(packet, kCredits)},
         stream_bytes);
  };
  if (lap_.takes_frame() && transport_.may_send() && !std::exchange(line_is_set_, true)) {
    send_packet(wires::encode({wires::line_settings(service_, lap_.terms().baud), {}}), 0);
  }
  const std::size_t most =
      lap_.terms().frame_size - lmp::kDataHeaderSize - TinyTp::kHeaderSize - wires::kHeaderSize;
  while (lap_.takes_frame() && transport_.may_send() && !stream_.empty()) {
    const std::size_t size = std::min(most, stream_.size());
    send_packet(wires::encode({{}, ByteView(stream_).first(size)}), size);
    stream_.erase(stream_.begin(), stream_.begin() + static_cast<std::ptrdiff_t>(size));
  }
  if (lap_.takes_frame() && transport_.granted() < kCredits / 2) send_packet({}, 0);
}

void IrcommClient::send(const lmp::Message& message, std::size_t stream_bytes) {
  lap_.queue(encode(message));
  in_flight_.push_back(stream_bytes);
}

void IrcommClient::hear(const lmp::Message& message) {
  if (message.kind == lmp::Kind::connect) {
    messages_.push_back(refusal(message, lmp::kNoSuchService));
  } else if (phase_ < Phase::calling) {
    if (message.to == kOurIasSelector && message.from == ias::kSelector) hear_ias(message);
  } else if (message.to == kOurIrcommSelector && message.from == selector_) {
    hear_ircomm(message);
  }
}

void IrcommClient::hear_ias(const lmp::Message& message) {
  if (message.kind == lmp::Kind::disconnect) throw_no_service();
  if (phase_ == Phase::calling_ias) {
    if (message.kind == lmp::Kind::confirm) ask(ias::kParameters, Phase::asking_parameters);
    return;
  }
  if (message.kind != lmp::Kind::data) return;
  const ias::Value value = ias::decode_answer(message.data);
  if (phase_ == Phase::asking_parameters) {
    const Bytes* octets = std::get_if<Bytes>(&value);
    const std::optional<Parameters> port = octets ? decode_parameters(*octets) : std::nullopt;
    const Byte services = port ? first_byte(*port, wires::kServiceType, 0) : 0;
    if ((services & (wires::kThreeWire | wires::kNineWire)) == wires::kThreeWire) {
      service_ = wires::kThreeWire;
    }
    return ask(ias::kTinyTpSelector, Phase::asking_selector);
  }
  const std::uint32_t* selector = std::get_if<std::uint32_t>(&value);
  if (selector == nullptr || *selector == 0 || *selector > lmp::kLastSelector) throw_no_service();
  selector_ = static_cast<Byte>(*selector);
  messages_.push_back(refusal(message, lmp::kUserRequest));
  const Bytes choice = wires::encode({{{wires::kServiceType, {service_}}}, {}});
  messages_.push_back(
      {selector_, kOurIrcommSelector, lmp::Kind::connect, transport_.greeting(choice, kCredits)});
  phase_ = Phase::calling;
}

void IrcommClient::ask(std::string_view attribute, Phase next) {
  messages_.push_back(
      {ias::kSelector, kOurIasSelector, lmp::Kind::data, ias::query(ias::kIrcommClass, attribute)});
  phase_ = next;
}

void IrcommClient::hear_ircomm(const lmp::Message& message) {
  if (phase_ == Phase::calling) {
    if (message.kind != lmp::Kind::confirm || !transport_.take_greeting(message.data)) {
      throw_no_service();
    }
    phase_ = Phase::ready;
  } else if (message.kind == lmp::Kind::disconnect) {
    throw LinkDown("The printer ended the IrCOMM connection.");
  } else if (message.kind == lmp::Kind::data) {
    const std::optional<ByteView> bytes = transport_.take_message(message.data);
    const std::optional<wires::Packet> packet = bytes ? wires::decode(*bytes) : std::nullopt;
    if (!packet) throw LinkDown("The printer sent an IrCOMM packet that cannot be read.");
    append(received_, packet->data);
  }
}

}  // namespace platen::irda
