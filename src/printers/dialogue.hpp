#pragma once

#include <cstdint>
#include <optional>

#include "base/time.hpp"
#include "printers/parser.hpp"
#include "printers/status.hpp"
#include "printers/stock.hpp"

namespace platen {

// What the printer is doing with the pages it was sent.
enum class Activity {
  idle,      // it has printed them all, though it may now lack paper
  printing,  // it is working, or is stopped and will go on by itself
  dropped,   // a fault made it discard what it had not printed
  refused,   // the same, because of something in the data
  unknown,
};

// One complete thing that the printer said.
struct Report {
  Status status;
  Activity activity = Activity::unknown;
  bool requested = true;                // false if the printer spoke of its own accord
  bool page_printed = false;            // announces, once, that a page came out
  std::optional<std::int64_t> counter;  // of all the labels it has ever printed
  std::optional<int> copies_left;       // of the page it is printing, the current one included
};

struct Heard {
  std::vector<Report> reports;
  // Whether the last XOFF or XON outside a reply was an XOFF.
  std::optional<bool> hold;
};

// What shows that a page came out.
enum class Proof {
  counter,  // Report::counter, or idleness where the printer has no counter
  idle,     // Report::page_printed, or Activity::idle in answer to a later request
  elapsed,  // no fault for as long as Dialogue::note_sent says
};

struct DialogueRules {
  Proof proof = Proof::idle;
  // How many pages may be unconfirmed at once. A printer that announces pages is allowed two.
  int window = 1;
  // All of the next page but its last command may be sent while the window is full.
  bool draws_ahead = false;
  // Data that arrives during a fault may be ignored, so a half-sent page is begun again.
  bool deaf_during_fault = false;
  // A request waits behind the page, and is answered as soon as that has printed.
  bool answers_in_turn = false;
  // From an answer to the next request, while a page is printing.
  Duration interval = 50ms;
  // After this long, an unanswered request is made again.
  Duration retry = 1s;
  // A byte that the printer passes over after a job, however many come.
  std::optional<Byte> padding;
};

enum class Handling {
  send,
  skip,           // the printer is already set so
  send_and_wait,  // nothing may follow until it answers a request
};

struct Resync {
  Bytes bytes;
  Duration quiet{};  // how long nothing may be sent after them
};

// The host's half of talking to one printer during one job. Pure, like a Parser.
class Dialogue {
 public:
  virtual ~Dialogue() = default;

  virtual DialogueRules rules() const = 0;

  // A status request, which earns one requested Report. Forgets any half-gathered answer.
  virtual Bytes request() = 0;

  // Takes bytes from the printer in any pieces, and passes over what it cannot read.
  virtual Heard hear(ByteView bytes) = 0;

  // Why this command must not be sent to the printer as last heard: the wrong roll is loaded.
  virtual std::optional<Condition> objection(const Command&, ByteView) const { return {}; }

  virtual Handling handling(const Command&, ByteView) const { return Handling::send; }

  // Is told of each command of the job as soon as it is known.
  virtual void foresee(const Command&) {}

  // Is told of each command of the job as it goes. Returns the longest that the printer should
  // take to carry it out, if that matters to the proof or keeps it from answering.
  virtual Duration note_sent(const Command&, ByteView) { return {}; }

  // The page last sent will be announced, and the printer should not be asked meanwhile.
  virtual bool announces_pages() const { return false; }

  // Brings a printer to the start of a page without printing, resetting or erasing anything. It
  // may hold a half-built page, may be waiting for up to `owed` more bytes of a command, or may
  // just have been switched on.
  virtual Resync resynchronise(std::size_t owed) const = 0;

  // What gives a printer these Role::setting commands again, outside a page.
  virtual Bytes restore(Bytes settings) const { return settings; }

  // A command of a page that is sent again when only `left` of its copies are still to print.
  virtual Bytes for_copies(const Command&, ByteView bytes, int /*left*/) const {
    return {bytes.begin(), bytes.end()};
  }
};

struct Model;

struct DialogueSetup {
  const Model& model;
  // The paper that the job was made for; none for a raw job, which is never altered.
  std::optional<Stock> stock;
};

}  // namespace platen
