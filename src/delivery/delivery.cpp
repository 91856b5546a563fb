#include "delivery/delivery.hpp"

#include <exception>

#include "delivery/engine.hpp"
#include "os/cancel.hpp"
#include "printers/conditions.hpp"

namespace platen {
namespace {

constexpr Duration kLongestCancel = 3s;
constexpr Duration kFirstReminder = 250ms;

}  // namespace

Delivery::Delivery(DeliverySetup setup) : engine_(std::make_unique<Engine>(std::move(setup))) {}
Delivery::~Delivery() = default;
void Delivery::send(ByteView bytes) { engine_->send(bytes); }
void Delivery::share(const SharedBytes& command) { engine_->share(command); }
void Delivery::attend() { engine_->attend(); }
void Delivery::finish() { engine_->finish(); }
std::size_t Delivery::owed() const { return engine_->owed(); }

Delivery::Engine::Engine(DeliverySetup setup)
    : link_(setup.link),
      clock_(setup.clock),
      observer_(setup.observer),
      make_parser_(std::move(setup.make_parser)),
      dialogue_(std::move(setup.dialogue)),
      cancelled_(std::move(setup.cancelled)),
      rules_(dialogue_ ? dialogue_->rules() : DialogueRules{}),
      job_parser_(make_parser_()),
      splitter_(*job_parser_,
                [this](const Command& command, ByteView bytes) { accept(command, bytes); }),
      sent_parser_(dialogue_ ? make_parser_() : nullptr),
      wire_(link_, clock_),
      inquiry_(link_, wire_, clock_),
      tally_(backlog_, observer_, clock_, rules_.proof) {
  if (setup.owed > 0 && dialogue_) owed_ = setup.owed;
  if (setup.raw) rules_.padding.reset();
}

void Delivery::Engine::send(ByteView bytes) {
  if (!dialogue_ && cancelled_()) cancel();
  splitter_.feed(bytes);
  drain();
}

// A job that is only written is parsed no further than the batch that goes next. Then the job's
// parser also knows what the printer has been given, and no command need be parsed twice.
void Delivery::Engine::accept(const Command& command, ByteView bytes) {
  if (dialogue_) {
    dialogue_->foresee(command);
    backlog_.add(command, bytes, offered_.lock());
    return;
  }
  if (!backlog_.join_to_last(command, bytes)) backlog_.add(command, bytes, offered_.lock());
  batched_ += bytes.size();
  if (batched_ < kBatch) return;
  drain();
  if (cancelled_()) cancel();
}

void Delivery::Engine::drain() {
  batched_ = 0;
  while (backlog_.next() || wire_.unwritten() > 0) step(kTick);
}

void Delivery::Engine::share(const SharedBytes& command) {
  offered_ = command;
  send(*command);
  offered_.reset();
}

// The printer is left alone until there is something to print.
void Delivery::Engine::attend() {
  if (started_ || cancelled_()) step(0s);
}

void Delivery::Engine::finish() {
  std::exception_ptr cut_short;
  try {
    splitter_.finish();
  } catch (const Error&) {
    cut_short = std::current_exception();
    const Bytes ending = job_parser_->abandon();
    splitter_.feed(ending);
    splitter_.finish();
  }
  backlog_.close_last();
  ending_ = true;
  while (!backlog_.empty()) step(kTick);
  if (wire_.is_open()) close_link();
  if (dialogue_ && !talks()) {
    observer_.inform("The job was sent, but is unconfirmed: the printer does not report status.");
  }
  if (cut_short) std::rethrow_exception(cut_short);
}

void Delivery::Engine::step(Duration patience) {
  if (cancelled_()) cancel();
  started_ = true;
  if (!wire_.is_open()) wire_.open(patience);
  try {
    if (wire_.is_open()) {
      queue_more();
      const bool all_written = !talks() && !backlog_.next() && wire_.delivered() == wire_.queued();
      const Exchange exchange = wire_.move(all_written && !quiet_ ? 0s : patience);
      if (!exchange.advice.empty()) observer_.inform(exchange.advice);
      if (dialogue_) {
        hear(exchange.received, false);
        if (inquiry_.listens_aside()) hear(exchange.aside, true);
        watch_silence();
      }
      if (!talks() && stage_ == Stage::printing) tally_.take_delivered(wire_.delivered());
    }
  } catch (const LinkDown& down) {
    lose_link(down.what());
  }
  show();
}

void Delivery::Engine::show() {
  Status status = status_.value_or(Status{});
  std::vector<Condition>& conditions = status.conditions;
  const auto put_first = [&](const Condition& more) {
    conditions.insert(conditions.begin(), more);
  };
  if (objection_ && !status.blocks_printing()) put_first(*objection_);
  const std::optional<Condition> trouble = wire_.trouble();
  if (trouble && (trouble->severity == Severity::error || !status.blocks_printing())) {
    put_first(*trouble);
  } else if (silent_) {
    put_first({reason::kOffline, Severity::error,
               "The printer has stopped answering. Check that it is on."});
  }
  const bool nothing_known = !shown_ && !status_ && conditions.empty();
  if (nothing_known && (talks() || !dialogue_ || wire_.delivered() == 0)) return;
  if (status == shown_) return remind();
  observer_.show(status);
  shown_ = std::move(status);
  reminder_gap_ = kFirstReminder;
  next_reminder_ = clock_.now() + reminder_gap_;
}

// The job's other filters write their progress over the queue's message.
void Delivery::Engine::remind() {
  if (!shown_->blocks_printing() || clock_.now() < next_reminder_) return;
  observer_.inform(shown_->conditions.front().message);
  reminder_gap_ *= 2;
  next_reminder_ += reminder_gap_;
}

void Delivery::Engine::cancel() {
  if (wire_.is_open()) leave_printer_ready();
  objection_.reset();
  silent_ = false;
  if (shown_ && shown_ != status_) observer_.show(status_.value_or(Status{}));
  shown_.reset();
  throw Cancelled();
}

void Delivery::Engine::leave_printer_ready() {
  if (!dialogue_) queue_more();
  if (!owed_) wire_.queue((dialogue_ ? sent_parser_ : job_parser_)->abandon());
  const Instant deadline = clock_.now() + kLongestCancel;
  std::size_t missing = 0;
  try {
    while (wire_.delivered() < wire_.queued() && clock_.now() < deadline) {
      const Exchange exchange = wire_.move(kTick);
      if (!dialogue_) continue;
      if (const auto xoff = dialogue_->hear(exchange.received).hold) wire_.hold(*xoff);
    }
    missing = wire_.queued() - wire_.delivered();
  } catch (const Error&) {
    missing = std::max<std::size_t>(backlog_.largest_command(), wire_.queued() - wire_.delivered());
  }
  // Resynchronising is also owed if it was put off or is half done.
  if (missing > 0 || owed_ || quiet_) owed_ = std::max({owed(), missing, std::size_t{1}});
  wire_.close({});
}

}  // namespace platen
