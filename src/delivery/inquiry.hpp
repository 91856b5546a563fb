#pragma once

#include "delivery/wire.hpp"
#include "printers/dialogue.hpp"

namespace platen {

// What an answer can speak of.
struct Question {
  Offset covers = 0;  // all before this had reached the printer when it answered
  Duration work{};    // the printing time of that
  bool in_stream = true;
};

// Asks for status, one request at a time, and pairs the answers with their requests.
class Inquiry {
 public:
  Inquiry(Link& link, Wire& wire, Clock& clock) : link_(link), wire_(wire), clock_(clock) {}

  // The first request went unanswered, so there will be no more.
  bool printer_is_mute() const { return contact_ == Contact::mute; }
  void give_up() { contact_ = Contact::mute; }
  bool asks_aside() const { return contact_ == Contact::aside; }

  // Asks if the last answer is older than `interval`, or a request seems lost. `in_stream` says
  // whether the stream can take a request now.
  void ask_if_due(Dialogue& dialogue, Duration interval, bool in_stream, Duration work);
  bool is_waiting() const { return question_.has_value(); }

  // Puts off the next request, since an answer may come that would be taken for its own.
  void doubt();

  // Takes each report. Returns the question that it answers, if any.
  std::optional<Question> pair(const Report& report, bool aside);
  bool listens_aside() const { return contact_ != Contact::in_stream; }

  // Keeps the timers. Call it after each move of the wire.
  void update();
  // For how long a request that reached the printer has gone unanswered.
  Duration silence() const { return silent_since_ ? clock_.now() - *silent_since_ : 0s; }
  void forget_request();

 private:
  enum class Contact { untried, in_stream, aside, mute };

  Link& link_;
  Wire& wire_;
  Clock& clock_;
  Contact contact_ = Contact::untried;
  std::optional<Question> question_;
  Offset request_end_ = 0;
  bool repeated_ = false;
  std::optional<Instant> arrived_;  // when the latest request reached the printer
  std::optional<Instant> silent_since_;
  std::optional<Instant> last_answer_;
  Instant doubt_until_;
};

}  // namespace platen
