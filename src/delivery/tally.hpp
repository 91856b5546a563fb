#pragma once

#include "delivery/inquiry.hpp"
#include "delivery/observer.hpp"

namespace platen {

// Decides from the printer's reports which pages are out, and takes them off the backlog.
class Tally {
 public:
  Tally(Backlog& backlog, Observer& observer, Clock& clock, Proof proof)
      : backlog_(backlog), observer_(observer), clock_(clock), proof_(proof) {}

  // Takes the proof that holds even after a lost link: announcements and counters.
  void take_counts(const Report& report);
  // Takes the proof that rests on the printer having received every byte.
  void take_answer(const Report& report, const Question& question);
  // For a printer that says nothing: pages count once they have reached it.
  void take_delivered(Offset delivered);

  bool has_counter() const { return counter_.has_value(); }
  bool hears_announcements() const { return announcements_ == Announcements::heard; }
  bool misses_announcements() const { return announcements_ == Announcements::missed; }
  // For how long every answer has said idle.
  Duration idle_for() const { return idle_since_ ? clock_.now() - *idle_since_ : 0s; }
  // The counter shows that pages which met a fault will not be printed.
  bool lost_pages() const;

  Duration work_done() const { return work_done_; }
  // What was in flight is to be sent again.
  void restart(Duration work);

 private:
  enum class Announcements { untried, heard, missed };

  void take_counter(std::int64_t counter);
  void take_idle(const Report& report, const Question& question);
  void take_elapsed(const Report& report, const Question& question);
  void credit(std::int64_t copies);
  void confirm_oldest();
  Parcel* oldest_within(Offset offset);

  Backlog& backlog_;
  Observer& observer_;
  Clock& clock_;
  Proof proof_;
  Announcements announcements_ = Announcements::untried;
  std::optional<std::int64_t> counter_;
  std::optional<std::int64_t> odd_counter_;
  std::optional<Instant> idle_since_;
  Offset idle_covers_ = 0;
  bool seen_printing_ = false;
  bool seen_fault_ = false;
  Duration work_done_{};
  Duration work_received_{};
  std::optional<Instant> working_since_;
};

}  // namespace platen
