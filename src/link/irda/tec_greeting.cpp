#include "link/irda/tec_greeting.hpp"

#include <algorithm>

#include "printers/b_sp2d/commands.hpp"

namespace platen::irda::tec {
namespace {

// A printer that is still linked ignores PAD (3.2.8), and noise from other speeds can keep it so.
// Hence each speed gets an EOT, a PAD and a status request.
constexpr std::size_t kCallsASpeed = 3;
constexpr std::size_t kCallsARound = 4 * kCallsASpeed;

// Six for each CRC, since a damaged request is refused too.
constexpr int kMostRefusals = 120;
constexpr int kMostMisses = 4;

}  // namespace

Bytes Peer::packet(ByteView data, Block block) const {
  const bool plain = label_form && block.number == 0 && block.final;
  return command_packet(id, plain ? std::nullopt : std::optional(block), data, checksum);
}

Bytes Peer::status_request() const { return packet(b_sp2d::request_status()); }

std::string Peer::how_to_aim() const {
  return concat(id == 0 ? "No printer" : concat("No printer with ID ", id),
                " answers by infrared. Aim the printer at the adapter, from 10 cm or less, and "
                "check that it is on.");
}

Greeting::Greeting(Channel& channel, Clock& clock, TecSettings settings)
    : channel_(channel),
      clock_(clock),
      settings_(std::move(settings)),
      speeds_(settings_.baud ? std::vector{*settings_.baud}
                             : std::vector{19200, 9600, 38400, 115200}),
      checksums_(standard_checksums()),
      peer_{settings_.printer_id, checksums_.front()} {
  if (!settings_.crc) return;
  std::erase_if(checksums_, [&](const Checksum& each) { return each.name != *settings_.crc; });
  if (checksums_.empty()) throw Error("There is no CRC named \"", *settings_.crc, '"');
  peer_.checksum = checksums_.front();
}

std::optional<b_sp2d::tec::PrinterState> Greeting::run(Instant until) {
  do {
    if (!channel_.in_turn()) call();
    const std::optional<Answer> answer = channel_.listen(until, peer_.checksum);
    if (!answer) break;
    if (auto state = b_sp2d::tec::read_status_packet(answer->body)) {
      if (peer_.id != 0 && state->id != peer_.id) give_up();
      keep_findings(state->id);
      return state;
    }
    searching_ ? take_search_answer(*answer) : take_call_answer(*answer);
  } while (clock_.now() < until);
  return std::nullopt;
}

void Greeting::start_over() {
  channel_.abandon_turn();
  calls_ = 0;
  searching_ = false;
  refusals_ = misses_ = 0;
}

void Greeting::call() {
  if (searching_) return channel_.send(peer_.status_request(), kAckWait);
  channel_.set_speed(speeds_[calls_ / kCallsASpeed % speeds_.size()]);
  switch (static_cast<Call>(calls_ % kCallsASpeed)) {
    case Call::eot:
      return channel_.send(kEot, kAfterEot);
    case Call::pad:
      return channel_.send(kPad, kNakWait);
    case Call::request:
      return channel_.send(peer_.status_request(), kNakWait);
  }
}

void Greeting::take_call_answer(const Answer& answer) {
  searching_ = answer.kind == Answer::nak;
  if (!searching_ && ++calls_ == kCallsARound) give_up();
}

void Greeting::take_search_answer(const Answer& answer) {
  if (answer.kind != Answer::nak && answer.kind != Answer::bad_packet) {
    // The CRC may be right, and the form that of another mode.
    peer_.label_form = !peer_.label_form;
    if (++misses_ < kMostMisses) return;
    next_checksum();
    give_up();
  }
  misses_ = 0;
  next_checksum();
  if (checksum_index_ == 0) peer_.label_form = !peer_.label_form;
  if (++refusals_ < kMostRefusals) return;
  if (proven_) give_up();
  start_over();
  if (settings_.crc) {
    throw Error("The printer refuses crc=", *settings_.crc,
                ". Take it out of the device URI, or use IrCOMM or the cable.");
  }
  throw Error(
      "The printer speaks the TEC Protocol with a CRC that is none of the standard ones. Set the "
      "printer to IrCOMM, or use the cable.");
}

void Greeting::keep_findings(int id) {
  if (!proven_ && !settings_.crc && settings_.on_crc_found) {
    settings_.on_crc_found(peer_.checksum.name);
  }
  proven_ = true;
  peer_.id = id;
  speeds_ = {speeds_[calls_ / kCallsASpeed % speeds_.size()]};
  checksums_ = {peer_.checksum};
  checksum_index_ = 0;
  start_over();
}

void Greeting::next_checksum() {
  checksum_index_ = (checksum_index_ + 1) % checksums_.size();
  peer_.checksum = checksums_[checksum_index_];
}

void Greeting::give_up() {
  start_over();
  throw LinkDown(peer_.how_to_aim());
}

}  // namespace platen::irda::tec
