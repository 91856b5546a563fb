#include "emulation/infrared/tec_station.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "emulation/infrared/tec_frames.hpp"
#include "emulation/infrared/tec_printer.hpp"
#include "printers/b_sp2d/parser/parser.hpp"

namespace platen::infrared {
namespace tec {
namespace {

constexpr Byte kEot = 0x04;
constexpr Byte kAck = 0x06;
constexpr Byte kNak = 0x15;
constexpr Byte kPad = 0xFF;
constexpr Byte kMoreBlocks = 0x80;
constexpr std::size_t kMostInATransfer = 60 * 1024;

constexpr Duration kTurnaround = 10ms;     // 3.2.3 (9)
constexpr Duration kTimeOut = 1s;          // 3.2.3 (5)
constexpr Duration kLookInterval = 20ms;   // 5.15.1
constexpr Duration kGapInAPacket = 150ms;  // not in the manual; under the host's 200 ms

enum class Kind { ordinary, status_request, information_request, mode_select, reset };

// Nothing if the transfer ends inside a command.
std::optional<std::vector<Kind>> kinds_in(ByteView bytes) {
  const std::unique_ptr<Parser> parser = b_sp2d::make_parser();
  std::vector<Kind> kinds;
  while (!bytes.empty()) {
    const std::optional<Command> command = parser->next(bytes, true);
    if (!command) return std::nullopt;
    const std::string_view name = command->name;
    Kind kind = command->role == Role::query ? Kind::information_request : Kind::ordinary;
    if (name == "ESC WS" || name == "ESC FM" || name == "ESC v") kind = Kind::status_request;
    if (name == "ESC M") kind = Kind::mode_select;
    if (name == "ESC WR" || name == "ESC @") kind = Kind::reset;
    kinds.push_back(kind);
    bytes = bytes.subspan(command->size);
  }
  return kinds;
}

class TecStation final : public Station {
 public:
  explicit TecStation(const TecStationSettings& settings)
      : baud_(settings.baud), framer_(settings.crc), id_(settings.printer_id) {}

  int baud() const override { return baud_; }
  std::optional<Byte> frame_end() const override { return std::nullopt; }

  void power_off() override {
    heard_.clear();
    end_link();
  }

  Bytes run(ByteView arrived, VirtualPrinter& printer, Instant now) override {
    append(heard_, arrived);
    if (!arrived.empty()) last_heard_ = now;
    if (now < next_look_) return {};
    if (heard_.empty()) return wait(printer, now);
    if (now - last_heard_ < (is_unfinished(heard_) ? kGapInAPacket : kTurnaround)) return {};
    const Bytes burst = std::exchange(heard_, {});
    // Unlinked, it heeds only PAD. A printer that is storing or starting heeds nothing.
    if (state_ == State::unlinked && burst.back() != kPad) return {};
    if (!look(printer, now)) return {};
    const bool signals = std::all_of(burst.begin(), burst.end(),
                                     [](Byte byte) { return byte == kPad || byte == kEot; });
    Bytes answer;
    if (signals) {
      for (const Byte signal : burst) append(answer, signal == kPad ? on_pad() : on_eot(printer));
    } else if (state_ != State::unlinked) {
      answer = on_packet(framer_.read(burst), printer);
      expiry_ = now + kTimeOut;
    }
    if (!answer.empty()) expiry_ = now + kTimeOut;
    return answer;
  }

 private:
  enum class State { unlinked, after_nak, after_ack, after_status };  // S1 to S4 of 3.2.8

  bool look(VirtualPrinter& printer, Instant now) {
    next_look_ = now + kLookInterval;
    const std::optional<Look> seen = look_at(printer);
    if (!seen) return false;
    if (seen->error && !look_.error) end_link();
    look_ = *seen;
    id_ = look_.printer_id.value_or(id_);
    return true;
  }

  Bytes wait(VirtualPrinter& printer, Instant now) {
    if (state_ == State::unlinked) return {};
    const bool ended = eot_received_ && look(printer, now) && !look_.operating;
    return ended || now >= expiry_ ? end_process() : Bytes();
  }

  Bytes on_pad() {
    if (state_ != State::unlinked) return {};
    state_ = State::after_nak;
    return {kNak};
  }

  Bytes on_eot(VirtualPrinter& printer) {
    if (state_ == State::after_status) {
      // The other errors have causes that no EOT can remove.
      printer.control("clear syntax-error");
      printer.control("clear communication-error");
      end_link();
    }
    if (state_ != State::after_ack) return {};
    eot_received_ = owes_ack_ && look_.operating;
    return eot_received_ ? Bytes() : end_process();
  }

  Bytes on_packet(const std::optional<Packet>& packet, VirtualPrinter& printer) {
    if (!packet) {
      if (state_ == State::after_status) return {};
      state_ = State::after_nak;
      return {kNak};
    }
    if (packet->printer_id != 0 && packet->printer_id != id_) return {};  // 5.3.2, note 3
    // The manual does not say what a packet of another mode's form earns.
    ByteView data = packet->content;
    const bool numbered = data.size() >= 2 && data[0] == 'Y';
    if (numbered == look_.label_mode) return {};
    const Byte flag = numbered ? data[1] : 0;
    data = data.subspan(numbered ? 2 : 0);
    eot_received_ = false;

    const bool asks_status = flag == 0 && kinds_in(data) == std::vector{Kind::status_request};
    if (look_.error || look_.cover_open || state_ == State::after_status) {
      state_ = State::after_status;
      return status_packet(asks_status ? look_.status : look_.unrequested_status());
    }
    state_ = State::after_ack;
    append(transfer_, data);
    if ((flag & ~kMoreBlocks) != next_block_++ || transfer_.size() > kMostInATransfer) {
      return syntax_error(printer);  // 8.4
    }
    return (flag & kMoreBlocks) != 0 ? Bytes{kAck} : analyse(printer);
  }

  Bytes analyse(VirtualPrinter& printer) {
    const Bytes commands = std::exchange(transfer_, {});
    next_block_ = 0;
    const std::vector<Kind> kinds = kinds_in(commands).value_or(std::vector<Kind>());
    const bool may_share =
        !look_.label_mode &&
        std::all_of(kinds.begin(), kinds.end(), [](Kind kind) { return kind == Kind::ordinary; });
    if (kinds.empty() || (kinds.size() > 1 && !may_share)) return syntax_error(printer);
    owes_ack_ = kinds[0] == Kind::ordinary;
    if (kinds[0] == Kind::status_request) return status_packet(look_.status);
    if (kinds[0] == Kind::information_request) {
      const Bytes text = information_from(printer, commands);
      return text.empty() ? Bytes{kAck} : framer_.write(text);
    }
    printer.receive(commands);
    if (kinds[0] != Kind::ordinary) end_link();
    return {kAck};
  }

  Bytes status_packet(ByteView status) const {
    Bytes body{high_byte(id_), low_byte(id_)};
    append(body, status);
    return framer_.write(body);
  }

  Bytes syntax_error(VirtualPrinter& printer) {
    printer.control("set syntax-error");
    end_link();
    return {};
  }

  Bytes end_process() {
    const bool acknowledges = owes_ack_ && state_ == State::after_ack;
    end_link();
    return acknowledges ? Bytes{kAck} : Bytes();
  }

  void end_link() {
    state_ = State::unlinked;
    transfer_.clear();
    next_block_ = 0;
    owes_ack_ = eot_received_ = false;
  }

  int baud_;
  Framer framer_;
  int id_;

  Bytes heard_;
  Instant last_heard_;
  Look look_;
  Instant next_look_;

  State state_ = State::unlinked;
  Instant expiry_;
  Bytes transfer_;
  int next_block_ = 0;
  bool owes_ack_ = false;  // for the end of the last command's process
  bool eot_received_ = false;
};

}  // namespace
}  // namespace tec

std::unique_ptr<Station> make_tec_station(const TecStationSettings& settings) {
  const int baud = settings.baud;
  if (baud != 9600 && baud != 19200 && baud != 38400 && baud != 115200) {
    throw Error("The TEC Protocol runs at 9600, 19200, 38400 or 115200 bps, not ", baud);
  }
  return std::make_unique<tec::TecStation>(settings);
}

}  // namespace platen::infrared
