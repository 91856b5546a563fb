#pragma once

#include <string>

#include "base/bytes.hpp"
#include "base/error.hpp"
#include "base/time.hpp"

namespace platen {

// The printer cannot be reached for now, or the connection broke. The message names the printer's
// address and what a person can do. Any other Error from a link means that waiting will not help.
class LinkDown : public Error {
 public:
  using Error::Error;
};

struct Exchange {
  std::size_t written = 0;
  Bytes received;
  Bytes aside;  // an answer to ask_aside()
  // Set while the link is stuck but has lost nothing, with what a person can do about it.
  std::string interruption;
  std::string advice;  // for the log, once
};

// Moves bytes to and from a printer. It knows no printer language. No call waits longer than its
// `patience`, give or take a name look-up, and a signal may end the wait early.
class Link {
 public:
  virtual ~Link() = default;

  // Returns false while a connection is still being made: call it again. Throws LinkDown if this
  // attempt failed; the next call starts another. Returns true at once if the link is open.
  virtual bool open(Duration patience) = 0;

  // Writes some of `outgoing`, which may be empty, and reads what has arrived. Returns as soon as
  // anything has moved or unsent() has reached 0. Throws LinkDown, and is then closed.
  virtual Exchange exchange(ByteView outgoing, Duration patience) = 0;

  // How many of the bytes written are not yet known to have reached the printer.
  virtual std::size_t unsent() = 0;

  // Starts to read the status by a way outside the data stream, if the link has one.
  virtual bool ask_aside() { return false; }

  // Whether XOFF and XON from the printer ask the caller to stop and go on. The link passes them
  // up, since only the printer's language tells them from the same bytes inside a reply.
  virtual bool has_soft_flow() const { return false; }

  // Whether the printer can lose power and come back without the link going down.
  virtual bool is_connectionless() const { return false; }

  // How many bytes may have reached the printer unread, where it can drop them at the close.
  virtual std::size_t at_risk() const { return 0; }

  // Says that nothing more will be written. Returns true once all has arrived and the link may be
  // closed; until then, call it again. Throws LinkDown if bytes may have been lost.
  virtual bool finish(Duration patience) = 0;

  // Does not wait. open() may follow.
  virtual void close() = 0;
};

}  // namespace platen
