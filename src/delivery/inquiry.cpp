#include "delivery/inquiry.hpp"

namespace platen {
namespace {

constexpr Duration kFirstAnswerWait = 900ms;
// Longer than any printer is known to take between two replies.
constexpr Duration kDoubt = 200ms;

}  // namespace

void Inquiry::ask_if_due(Dialogue& dialogue, Duration interval, bool in_stream, Duration work) {
  const Instant now = clock_.now();
  if (printer_is_mute() || now < doubt_until_ || !(in_stream || asks_aside())) return;
  if (question_) {
    // The first request may only wake the printer.
    const bool first = contact_ == Contact::untried;
    if (!arrived_ || (first && repeated_)) return;
    if (now - *arrived_ < (first ? kFirstAnswerWait / 2 : dialogue.rules().retry)) return;
    repeated_ = true;
  } else if (last_answer_ && now - *last_answer_ < interval) {
    return;
  }
  const Bytes request = dialogue.request();
  if (contact_ != Contact::in_stream) link_.ask_aside();
  if (!asks_aside()) wire_.queue(request);
  request_end_ = asks_aside() ? wire_.delivered() : wire_.queued();
  arrived_.reset();
  // A late answer to the first request cannot be told from one to a repeat.
  if (!question_) question_ = {request_end_, work, !asks_aside()};
}

void Inquiry::doubt() { doubt_until_ = clock_.now() + kDoubt; }

std::optional<Question> Inquiry::pair(const Report& report, bool aside) {
  silent_since_.reset();
  if (!report.requested || printer_is_mute()) return std::nullopt;
  const bool way_changed = asks_aside() && !aside;
  contact_ = aside ? Contact::aside : Contact::in_stream;
  const std::optional<Question> answered = way_changed ? std::nullopt : question_;
  if (!answered || repeated_) doubt();
  forget_request();
  last_answer_ = clock_.now();
  return answered;
}

void Inquiry::update() {
  if (!question_) return;
  const Instant now = clock_.now();
  if (wire_.interrupted()) {
    arrived_.reset();
    silent_since_.reset();
    return;
  }
  if (wire_.delivered() < request_end_) return;
  if (!arrived_) arrived_ = now;
  if (!silent_since_) silent_since_ = now;
  if (contact_ == Contact::untried && silence() >= kFirstAnswerWait) {
    give_up();
    forget_request();
  }
}

void Inquiry::forget_request() {
  question_.reset();
  repeated_ = false;
  arrived_.reset();
  silent_since_.reset();
  last_answer_.reset();
}

}  // namespace platen
