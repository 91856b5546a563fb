#pragma once

#include "delivery/delivery.hpp"
#include "delivery/tally.hpp"

namespace platen {

// The state behind a Delivery. delivery.cpp runs it, sending.cpp decides what to send next,
// recovery.cpp acts on what the printer says and on lost links, and closing.cpp ends the job.
class Delivery::Engine {
 public:
  explicit Engine(DeliverySetup setup);

  void send(ByteView bytes);
  void share(const SharedBytes& command);
  void attend();
  void finish();
  std::size_t owed() const { return owed_.value_or(0); }

 private:
  enum class Stage {
    greeting,    // waiting until the printer has done with earlier jobs
    recovering,  // the same, after which the pages in flight are sent again
    printing,
  };

  static constexpr Duration kTick = 20ms;
  // A cancel or a status request waits for one batch: about a second on the slowest line.
  static constexpr std::size_t kBatchWhileTalking = 1024;
  static constexpr std::size_t kBatch = 8192;

  void accept(const Command& command, ByteView bytes);
  void drain();
  void step(Duration patience);
  void show();
  void remind();
  [[noreturn]] void cancel();
  void leave_printer_ready();
  bool talks() const { return dialogue_ && !inquiry_.printer_is_mute(); }

  void queue_more();
  bool resynchronised();
  void ask();
  bool may_send(const Step& step);
  void queue_step(const Step& step);
  void queue_commands(ByteView bytes, const SharedBytes& owner = {});
  void restore_settings();

  void hear(ByteView bytes, bool aside);
  void take(const Report& report, const std::optional<Question>& question);
  bool is_ready(const Report& report) const;
  void after_drop(const Report& report);
  void watch_silence();
  Duration longest_silence() const;
  void lose_link(std::string reason);
  void send_again(bool may_repeat);

  void close_link();
  bool push_job_through();

  Link& link_;
  Clock& clock_;
  Observer& observer_;
  std::function<std::unique_ptr<Parser>()> make_parser_;
  std::unique_ptr<Dialogue> dialogue_;
  std::function<bool()> cancelled_;
  DialogueRules rules_;

  Backlog backlog_;
  std::unique_ptr<Parser> job_parser_;
  CommandSplitter splitter_;
  std::weak_ptr<const Bytes> offered_;   // by share()
  std::unique_ptr<Parser> sent_parser_;  // with a dialogue: follows what was sent
  std::size_t batched_ = 0;              // without one: the bytes accepted since the last drain
  Wire wire_;
  Inquiry inquiry_;
  Tally tally_;

  Stage stage_ = Stage::greeting;
  bool started_ = false;
  bool ending_ = false;
  std::optional<std::size_t> owed_;  // set while the printer is still to be resynchronised
  std::optional<Duration> quiet_;
  std::optional<Instant> quiet_since_;
  bool settings_lost_ = false;
  std::optional<Offset> answer_wanted_;  // nothing is sent until an answer covers this
  Duration work_{};                      // the printing time of all that was sent
  Instant last_page_event_;

  std::optional<Status> status_;
  std::optional<Condition> objection_;
  bool silent_ = false;
  std::optional<Status> shown_;
  Duration reminder_gap_{};
  Instant next_reminder_;
};

}  // namespace platen
