#include "delivery/engine.hpp"

namespace platen {
namespace {

constexpr Duration kLongestSilence = 3s;
// The B-SP2D switches itself off after five minutes of a fault, and then sends no XON.
constexpr Duration kLongestHold = 6min;
// A state code that flickers must stay idle for this long before the counter is final.
constexpr Duration kCounterSettling = 1s;
constexpr int kMostRefusals = 2;
constexpr int kMostDrops = 25;

}  // namespace

void Delivery::Engine::hear(ByteView bytes, bool aside) {
  if (bytes.empty()) return;
  const Heard heard = dialogue_->hear(bytes);
  if (heard.hold) wire_.hold(*heard.hold);
  for (const Report& report : heard.reports) {
    const std::optional<Question> question = inquiry_.pair(report, aside);
    if (talks()) take(report, question);
  }
}

void Delivery::Engine::take(const Report& report, const std::optional<Question>& question) {
  status_ = report.status;
  silent_ = false;
  tally_.take_counts(report);
  if (report.page_printed) last_page_event_ = clock_.now();
  if (question && answer_wanted_ <= question->covers) answer_wanted_.reset();

  if (stage_ != Stage::printing) {
    if (!question || !is_ready(report)) return;
    if (stage_ == Stage::recovering) send_again(!tally_.has_counter());
    stage_ = Stage::printing;
    return;
  }
  if (report.activity == Activity::dropped || report.activity == Activity::refused) {
    return after_drop(report);
  }
  if (question) tally_.take_answer(report, *question);
  if (tally_.lost_pages()) return after_drop(report);
  if (rules_.deaf_during_fault && report.status.blocks_printing()) backlog_.restart_page();
}

bool Delivery::Engine::is_ready(const Report& report) const {
  if (report.activity == Activity::printing || report.status.blocks_printing()) return false;
  const bool counter_decides = tally_.has_counter() && backlog_.in_flight() > 0;
  return !counter_decides || tally_.idle_for() >= kCounterSettling;
}

void Delivery::Engine::after_drop(const Report& report) {
  if (backlog_.in_flight() == 0 && !backlog_.page_begun()) return;
  Parcel& page = backlog_.at(0);
  if (report.activity == Activity::refused) ++page.refusals;
  if (page.refusals >= kMostRefusals || ++page.drops >= kMostDrops) {
    show();
    const std::vector<Condition>& conditions = report.status.conditions;
    throw Error("The printer will not print page ", page.number, ". ",
                conditions.empty() ? "" : conditions.front().message);
  }
  // Only an announcement, a counter or an answer in turn shows that the fault came before the end
  // of the page.
  const bool certain = tally_.hears_announcements() || tally_.has_counter() ||
                       (rules_.answers_in_turn && !inquiry_.asks_aside());
  send_again(!certain);
  owed_ = 0;
  stage_ = Stage::greeting;
}

void Delivery::Engine::watch_silence() {
  inquiry_.update();
  if (wire_.held_for() > kLongestHold) throw LinkDown("The printer has stopped taking data.");
  if (silent_ || inquiry_.silence() <= longest_silence()) return;
  // Where no connection breaks, silence is the only sign that the power went.
  if (link_.is_connectionless()) lose_link("The printer has stopped answering.");
  silent_ = true;
}

Duration Delivery::Engine::longest_silence() const {
  return kLongestSilence + (rules_.proof == Proof::idle ? work_ - tally_.work_done() : 0s);
}

void Delivery::Engine::lose_link(std::string reason) {
  const bool nothing_sent = stage_ == Stage::greeting && !quiet_ && wire_.unwritten() == 0;
  const bool at_rest = backlog_.in_flight() == 0 && !backlog_.page_begun() && !quiet_ &&
                       wire_.delivered() == wire_.queued();
  wire_.close(std::move(reason));
  inquiry_.forget_request();
  answer_wanted_.reset();
  objection_.reset();
  silent_ = false;
  if (status_) status_->conditions.clear();
  if (nothing_sent) return;
  // A status request, a setting or filler may be cut short as well as the job's own commands.
  constexpr std::size_t least_owed = 64;
  owed_ = at_rest ? owed() : std::max({owed(), backlog_.largest_command(), least_owed});
  stage_ = Stage::recovering;
}

void Delivery::Engine::send_again(bool may_repeat) {
  for (int i = 0; may_repeat && i < backlog_.in_flight(); ++i) {
    if (backlog_.at(i).copies == 0) continue;
    observer_.warn(concat("Page ", backlog_.at(i).number,
                          " was not confirmed and is sent again, so it may come out twice."));
  }
  backlog_.rewind();
  tally_.restart(work_);
  settings_lost_ = true;
  stage_ = Stage::printing;
}

}  // namespace platen
