#pragma once

#include <functional>
#include <memory>

#include "base/shared_bytes.hpp"
#include "delivery/observer.hpp"
#include "link/link.hpp"
#include "printers/dialogue.hpp"

namespace platen {

struct DeliverySetup {
  Link& link;
  Clock& clock;
  Observer& observer;
  std::function<std::unique_ptr<Parser>()> make_parser;
  // Without one, the printer is never asked and the job is only written.
  std::unique_ptr<Dialogue> dialogue;
  std::function<bool()> cancelled;
  // What Delivery::owed() said at the end of the printer's last job.
  std::size_t owed = 0;
  // The job is not of our making, so no padding follows it.
  bool raw = false;
};

// Sends one job so that each page comes out once: it watches the printer, waits through faults and
// lost links, and goes on from the first page that was not printed.
//
// On a cancel, any call stops between two commands, leaves the printer ready for the next job if
// it can within 3 s, and throws Cancelled.
class Delivery {
 public:
  explicit Delivery(DeliverySetup setup);
  ~Delivery();

  // Takes the job in any pieces. Returns when all whole commands so far are on their way.
  void send(ByteView bytes);
  // The same, but if these bytes are one whole command, it keeps them and makes no copy.
  void share(const SharedBytes& command);

  // Looks after the printer without waiting. Call it often while the job's next bytes are awaited.
  void attend();

  // Returns when every page is confirmed. If the job ends inside a command, that command is left
  // out, and Error is thrown after the pages before it are printed.
  void finish();

  // Above 0 if the printer was left inside a command that may lack so many bytes.
  std::size_t owed() const;

 private:
  class Engine;
  std::unique_ptr<Engine> engine_;
};

}  // namespace platen
