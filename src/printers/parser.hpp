#pragma once

#include <functional>
#include <optional>

#include "base/bytes.hpp"

namespace platen {

// What sending a command again, or leaving it out, would do.
enum class Role {
  setting,  // holds for later pages too, and is safe to repeat after the printer lost power
  content,  // part of the page that is being built
  action,   // moves or stores something outside a page: a drawer pulse, a calibration
  query,    // makes the printer reply
  unknown,  // not in the manual
};

struct Command {
  std::size_t size = 0;   // in bytes, at least 1
  std::string_view name;  // static text as the manual writes it: "ESC i z"
  Role role = Role::content;
  // Above 0 if this command ends a page, whose content is then printed that many times.
  int pages = 0;
};

// The name of a run of NULs between commands, which every printer passes over.
inline constexpr std::string_view kFiller = "NUL";

// The run that `pending` starts with, or nothing if it may go on.
std::optional<Command> frame_filler(ByteView pending, bool at_end);

// Finds the commands and pages in a native stream, which need not come from Platen. It judges
// nothing and never throws: text and unknown bytes are commands too.
class Parser {
 public:
  virtual ~Parser() = default;

  // Takes the command at the start of `pending`, which is not empty. Returns nothing, and changes
  // no state, if more bytes are needed to know where it ends. `at_end` says that none will come.
  virtual std::optional<Command> next(ByteView pending, bool at_end) = 0;

  // Whether a status request sent after the commands taken so far would be obeyed and leave the
  // page unharmed.
  virtual bool accepts_query() const = 0;

  // What to send after the commands taken so far, in place of the rest of the job, so that the
  // next job prints clean. Empty if nothing is needed.
  virtual Bytes abandon() const = 0;

  // A short account of the parameters of a command, for listings; may be empty.
  virtual std::string describe(const Command& command, ByteView bytes) const = 0;
};

// Cuts a stream that arrives in arbitrary pieces into commands.
class CommandSplitter {
 public:
  using Handler = std::function<void(const Command&, ByteView)>;

  CommandSplitter(Parser& parser, Handler handler)
      : parser_(parser), handler_(std::move(handler)) {}

  void feed(ByteView bytes);

  // Throws Error if the stream ends inside a command.
  void finish();

 private:
  std::size_t split(ByteView bytes, bool at_end);

  Parser& parser_;
  Handler handler_;
  Bytes pending_;
};

}  // namespace platen
