#include "link/irda/tec_session.hpp"

#include <algorithm>
#include <utility>

namespace platen::irda::tec {
namespace {

using b_sp2d::tec::Cargo;
using b_sp2d::tec::PrinterState;

// The printer ends the link after 1 s without a packet (3.2.3 (5)).
constexpr Duration kLinkSurelyLasts = 800ms;
constexpr Duration kLinkSurelyEnds = 1050ms;

constexpr Duration kModeChangeTime = 300ms;
constexpr Duration kResetTime = 5s;  // 5.14.1
// Between status requests to a printer that is busy or in an error. Each costs 25 bytes.
constexpr Duration kBusyInterval = 150ms;

// Long enough to get over a lost frame without a word to the user.
constexpr Duration kUnremarkableGap = 1200ms;
constexpr int kUnremarkableFailures = 3;
// A printer needs several seconds to start (8.16).
constexpr Duration kShortestPowerCycle = 3s;

}  // namespace

Session::Session(Channel& channel, Clock& clock, Peer& peer, const PrinterState& state)
    : channel_(channel),
      clock_(clock),
      peer_(peer),
      linked_until_(clock.now() + kLinkSurelyLasts),
      state_(state),
      refusing_(state.in_error) {}

Exchange Session::exchange(ByteView outgoing, Duration patience) {
  outbox_.add(outgoing);
  const std::size_t waiting = unsent();
  const Instant until = clock_.now() + (outgoing.empty() ? patience : 0s);
  do {
    if (!channel_.in_turn() && !begin_turn()) {
      channel_.idle(until);
      break;
    }
    const std::optional<Answer> answer = channel_.listen(until, peer_.checksum);
    if (answer) take(*answer);
  } while (clock_.now() < until && unsent() == waiting);
  return {.written = outgoing.size(),
          .received = std::exchange(received_, {}),
          .interruption = interrupted_ ? peer_.how_to_aim() : ""};
}

// Every transfer follows a status request. That shows whether the printer was idle before it, and
// leaves no "process end" ACK due (3.2.8, note), which could pass for the ACK of a block.
bool Session::begin_turn() {
  const Instant now = clock_.now();
  if (outbox_.empty() || now < silent_until_) return false;
  if (now >= linked_until_) {
    if (!in_doubt_) transfer_.reset();
    state_is_current_ = false;
    turn_ = Turn::link;
    channel_.send(kPad, kNakWait);
    return true;
  }
  const bool sendable = outbox_.next_cargo() != Cargo::status_request && !state_.in_error;
  if (!transfer_ && sendable && state_is_current_) {
    // Only TPCL-LE and RECEIPT mode take several commands in a packet.
    transfer_ = outbox_.next(peer_.label_form ? 0 : kLargestBlock);
    blocks_taken_ = 0;
  }
  if (transfer_ && !in_doubt_) {
    send_block();
    return true;
  }
  if (!sendable && state_is_current_ && !state_.idle && now < state_read_ + kBusyInterval) {
    return false;
  }
  turn_ = Turn::status;
  channel_.send(peer_.status_request(), kAckWait);
  return true;
}

Block Session::block() const {
  return {blocks_taken_, (blocks_taken_ + 1) * kLargestBlock >= transfer_->bytes.size()};
}

void Session::send_block() {
  const ByteView rest = ByteView(transfer_->bytes).subspan(blocks_taken_ * kLargestBlock);
  turn_ = Turn::block;
  state_is_current_ = false;
  channel_.send(peer_.packet(rest.first(std::min(rest.size(), kLargestBlock)), block()), kAckWait);
}

void Session::end_link(Duration pause) {
  turn_ = Turn::pause;
  channel_.send(kEot, kAfterEot);
  linked_until_ = {};
  silent_until_ = clock_.now() + pause;
}

void Session::take(const Answer& answer) {
  if (turn_ == Turn::pause) return;
  const bool linked = answer.kind == Answer::nak || answer.kind == Answer::packet ||
                      (answer.kind == Answer::ack && turn_ == Turn::block);
  if (linked) linked_until_ = clock_.now() + kLinkSurelyLasts;
  if (turn_ == Turn::block) return take_block_answer(answer);
  if (turn_ == Turn::link) {
    if (!linked) note_failure();
    return;
  }
  const std::optional<PrinterState> state = b_sp2d::tec::read_status_packet(answer.body);
  if (state && state->id == peer_.id) return take_status(*state);
  note_failure();
  if (linked) return;
  if (!form_known_) peer_.label_form = !peer_.label_form;
  // A second try tells a lost frame from a link that an error has ended.
  if (failures_ > 1) linked_until_ = {};
}

void Session::take_status(const PrinterState& state) {
  if (std::exchange(in_doubt_, false)) {
    if (!state_.idle || !state.at_work) {
      throw LinkDown("The printer did not acknowledge the end of a page. Aim it at the adapter.");
    }
    complete_transfer();
  }
  note_success();
  state_ = state;
  state_read_ = clock_.now();
  state_is_current_ = form_known_ = true;
  if (outbox_.empty()) return;
  const bool in_order = outbox_.next_cargo() == Cargo::status_request;
  if ((in_order || state.in_error) && outbox_.take_status_request()) {
    append(received_, in_order ? state.frame : state.early_frame);
    // The caller sends its pages again after such an error, as it must on a cable.
    if (state.drops_data) outbox_.drop_all();
  }
  // State S4 outlasts the error. But EOT also clears an error, and perhaps the label that waits
  // with it, so it is sent only afterwards.
  if (std::exchange(refusing_, state.in_error) && !state.in_error) end_link(0s);
}

void Session::take_block_answer(const Answer& answer) {
  if (answer.kind == Answer::nak) return note_failure();
  const bool final = block().final;
  const std::optional<PrinterState> state = b_sp2d::tec::read_status_packet(answer.body);
  const bool informs =
      answer.kind == Answer::packet && !state && transfer_->cargo == Cargo::information_request;
  if (answer.kind == Answer::ack || informs) {
    if (informs) append(received_, b_sp2d::tec::information_frame(answer.body));
    ++blocks_taken_;
    if (final) complete_transfer();
    return note_success();
  }
  note_failure();
  if (state) refusing_ = true;
  const bool refused = state && state->in_error;
  in_doubt_ = final && !refused && !transfer_->repeatable;
  if (transfer_->cargo == Cargo::mode_select) form_known_ = false;
  if (transfer_->bytes.size() > kLargestBlock) {
    // A block out of order is an error (8.4), and only a new link is sure to start at block 0.
    linked_until_ = {};
    silent_until_ = clock_.now() + kLinkSurelyEnds;
  }
  if (!in_doubt_) transfer_.reset();
}

void Session::complete_transfer() {
  outbox_.remove(*transfer_);
  if (transfer_->cargo == Cargo::reset) end_link(kResetTime);
  if (transfer_->cargo == Cargo::mode_select) {
    peer_.label_form = transfer_->selects_label_mode;
    form_known_ = false;
    end_link(kModeChangeTime);
  }
  transfer_.reset();
}

void Session::note_failure() {
  if (failures_++ == 0) failing_since_ = clock_.now();
  interrupted_ =
      failures_ > kUnremarkableFailures && clock_.now() - failing_since_ >= kUnremarkableGap;
}

// A broken beam cannot be told from a printer that was off and has forgotten half a page.
void Session::note_success() {
  if (interrupted_ && !transfer_ && clock_.now() - failing_since_ >= kShortestPowerCycle) {
    outbox_.redraw();
  }
  failures_ = 0;
  interrupted_ = false;
}

}  // namespace platen::irda::tec
