#include "delivery/engine.hpp"

namespace platen {
namespace {

constexpr Duration kRestingInterval = 250ms;
constexpr Duration kAnnouncementWait = 3s;

}  // namespace

void Delivery::Engine::queue_more() {
  if (!resynchronised()) return;
  if (!talks() && stage_ == Stage::recovering) send_again(true);
  if (!talks()) stage_ = Stage::printing;
  const bool drained = wire_.unwritten() == 0;
  if (talks() && (drained || inquiry_.asks_aside())) ask();
  if (!drained) return;
  while (wire_.unwritten() < (dialogue_ ? kBatchWhileTalking : kBatch)) {
    const std::optional<Step> step = backlog_.next();
    if (!step || !may_send(*step)) return;
    if (settings_lost_) restore_settings();
    queue_step(*step);
  }
}

bool Delivery::Engine::resynchronised() {
  if (owed_ && dialogue_) {
    const Resync resync = dialogue_->resynchronise(*owed_);
    wire_.queue(resync.bytes);
    quiet_ = resync.quiet;
    quiet_since_.reset();
    sent_parser_ = make_parser_();
  }
  owed_.reset();
  if (!quiet_) return true;
  if (wire_.delivered() < wire_.queued()) return false;
  if (!quiet_since_) quiet_since_ = clock_.now();
  if (clock_.now() - *quiet_since_ < *quiet_) return false;
  quiet_.reset();
  return true;
}

void Delivery::Engine::ask() {
  const bool printing = stage_ == Stage::printing && backlog_.in_flight() > 0;
  if (printing && dialogue_->announces_pages() && backlog_.at(0).copies > 0 &&
      !inquiry_.asks_aside() && !tally_.misses_announcements() &&
      clock_.now() - last_page_event_ < kAnnouncementWait + (work_ - tally_.work_done())) {
    return;
  }
  const bool in_stream = sent_parser_->accepts_query();
  // A raw job can leave the printer unable to take a request.
  if (ending_ && !backlog_.next() && !in_stream && !inquiry_.asks_aside()) inquiry_.give_up();
  inquiry_.ask_if_due(*dialogue_, printing || answer_wanted_ ? rules_.interval : kRestingInterval,
                      in_stream, work_);
}

bool Delivery::Engine::may_send(const Step& step) {
  if (!talks()) return true;
  if (stage_ != Stage::printing || answer_wanted_) return false;
  const bool ends_page = step.command.pages > 0;
  const bool is_query = step.command.role == Role::query;
  // Waiting is of no use where the printer cannot be asked whether to go on.
  if (!sent_parser_->accepts_query() && !inquiry_.asks_aside()) return true;

  const bool announced = dialogue_->announces_pages() && tally_.hears_announcements();
  const int window = announced ? std::max(2, rules_.window) : rules_.window;
  if (backlog_.in_flight() >= window && (ends_page || !rules_.draws_ahead)) return false;
  objection_ = dialogue_->objection(step.command, step.bytes);
  if (objection_ || status_->blocks_printing()) return false;
  return !(inquiry_.is_waiting() && (step.starts_parcel || ends_page || is_query));
}

void Delivery::Engine::queue_step(const Step& step) {
  const Command& command = step.command;
  const Handling handling = talks() ? dialogue_->handling(command, step.bytes) : Handling::send;
  // Better a drawer that stays shut than one that opens twice.
  const bool skipped =
      handling == Handling::skip || (step.is_repeat && command.role == Role::action);
  if (!skipped && dialogue_ && step.parcel.printed > 0 && !step.owner) {
    queue_commands(dialogue_->for_copies(command, step.bytes, step.parcel.copies_left()));
  } else if (!skipped) {
    queue_commands(step.bytes, step.owner);
  }
  if (!skipped && dialogue_) work_ += dialogue_->note_sent(command, step.bytes);
  if (handling == Handling::send_and_wait) answer_wanted_ = wire_.queued();
  if (command.role == Role::query) inquiry_.doubt();
  if (command.pages > 0) last_page_event_ = clock_.now();
  backlog_.advance(wire_.queued(), work_);
}

void Delivery::Engine::queue_commands(ByteView bytes, const SharedBytes& owner) {
  if (owner) {
    wire_.queue_shared(owner);
  } else {
    wire_.queue(bytes);
  }
  while (sent_parser_ && !bytes.empty()) {
    const std::optional<Command> command = sent_parser_->next(bytes, true);
    if (!command) return;
    bytes = bytes.subspan(command->size);
  }
}

void Delivery::Engine::restore_settings() {
  settings_lost_ = false;
  if (!dialogue_) return;
  Bytes settings;
  for (const auto& [command, bytes] : backlog_.settings()) {
    if (dialogue_->handling(command, bytes) == Handling::skip) continue;
    append(settings, bytes);
    dialogue_->note_sent(command, bytes);
  }
  if (!settings.empty()) queue_commands(dialogue_->restore(std::move(settings)));
}

}  // namespace platen
