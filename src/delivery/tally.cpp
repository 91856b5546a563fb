#include "delivery/tally.hpp"

#include <algorithm>

namespace platen {
namespace {

// A printer may say idle for a while before it starts on a page that it has received.
constexpr Duration kLongestStartAside = 1s;
constexpr Duration kLongestStartByCounter = 5s;

}  // namespace

void Tally::take_counts(const Report& report) {
  if (report.page_printed && backlog_.in_flight() > 0) {
    announcements_ = Announcements::heard;
    credit(1);
  }
  if (report.counter) take_counter(*report.counter);
  if (report.status.blocks_printing() && backlog_.in_flight() > 0) seen_fault_ = true;
  if (!report.requested) return;
  if (report.activity == Activity::printing || report.status.blocks_printing()) idle_since_.reset();
  if (report.activity == Activity::idle && !idle_since_) idle_since_ = clock_.now();
}

void Tally::take_counter(std::int64_t counter) {
  std::int64_t expected = 0;
  for (int i = 0; i < backlog_.in_flight(); ++i) expected += backlog_.at(i).copies_left();
  const std::int64_t printed = counter - counter_.value_or(counter);
  // A step that our pages do not explain may be a garbled reply, so it must be read twice.
  const bool explained = printed >= 0 && printed <= expected;
  const bool repeated = odd_counter_ && counter >= *odd_counter_;
  if (!explained && !repeated && expected > 0) {
    odd_counter_ = counter;
    return;
  }
  odd_counter_.reset();
  counter_ = counter;
  credit(printed);
}

void Tally::take_answer(const Report& report, const Question& question) {
  const Parcel* oldest = oldest_within(question.covers);
  if (oldest != nullptr && idle_covers_ < oldest->end) {
    idle_covers_ = question.covers;
    if (idle_since_) idle_since_ = clock_.now();
  }
  if (proof_ == Proof::elapsed) {
    take_elapsed(report, question);
  } else {
    take_idle(report, question);
  }
  // What follows the last page has only to arrive.
  oldest = oldest_within(question.covers);
  if (oldest != nullptr && oldest->copies == 0 && (!oldest->has_content || has_counter())) {
    confirm_oldest();
  }
}

void Tally::take_idle(const Report& report, const Question& question) {
  const Parcel* oldest = oldest_within(question.covers);
  if (oldest == nullptr) return;
  if (report.activity == Activity::printing) {
    seen_printing_ = true;
    if (report.copies_left.value_or(0) > 0) credit(oldest->copies_left() - *report.copies_left);
  }
  if (report.activity != Activity::idle) return;
  if (has_counter()) {
    if (seen_fault_ || idle_for() < kLongestStartByCounter) return;
    observer_.warn(concat("The printer took page ", oldest->number,
                          " but did not count it as printed, so it is unconfirmed."));
  } else if (!question.in_stream && !seen_printing_ && idle_for() < kLongestStartAside) {
    return;
  }
  if (announcements_ == Announcements::untried) announcements_ = Announcements::missed;
  while (oldest_within(question.covers) != nullptr) confirm_oldest();
}

void Tally::take_elapsed(const Report& report, const Question& question) {
  const Instant now = clock_.now();
  const bool working = !report.status.blocks_printing();
  if (working && working_since_) {
    work_done_ = std::min(work_done_ + (now - *working_since_), work_received_);
  }
  working_since_ = working ? std::optional(now) : std::nullopt;
  work_received_ = std::max(work_received_, question.work);
  while (working && oldest_within(question.covers) != nullptr &&
         backlog_.at(0).work_end <= work_done_) {
    confirm_oldest();
  }
}

void Tally::take_delivered(Offset delivered) {
  while (oldest_within(delivered) != nullptr) confirm_oldest();
}

bool Tally::lost_pages() const {
  return has_counter() && seen_fault_ && backlog_.in_flight() > 0 &&
         idle_covers_ >= backlog_.at(0).end && idle_for() >= kLongestStartByCounter;
}

void Tally::restart(Duration work) {
  work_done_ = work_received_ = work;
  working_since_.reset();
  idle_since_.reset();
  seen_printing_ = seen_fault_ = false;
}

void Tally::credit(std::int64_t copies) {
  while (copies > 0 && backlog_.in_flight() > 0) {
    Parcel& oldest = backlog_.at(0);
    if (copies < oldest.copies_left()) {
      observer_.count_page(oldest.number, static_cast<int>(copies));
      oldest.printed += static_cast<int>(copies);
      idle_since_.reset();
      return;
    }
    copies -= oldest.copies_left();
    confirm_oldest();
  }
}

void Tally::confirm_oldest() {
  const Parcel& oldest = backlog_.at(0);
  if (oldest.copies_left() > 0) observer_.count_page(oldest.number, oldest.copies_left());
  work_done_ = std::max(work_done_, oldest.work_end);
  backlog_.remove_oldest();
  idle_since_.reset();
  seen_printing_ = false;
  if (backlog_.in_flight() == 0) seen_fault_ = false;
}

Parcel* Tally::oldest_within(Offset offset) {
  return backlog_.in_flight() > 0 && backlog_.at(0).end <= offset ? &backlog_.at(0) : nullptr;
}

}  // namespace platen
