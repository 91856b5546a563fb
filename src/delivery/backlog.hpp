#pragma once

#include <deque>
#include <map>

#include "base/shared_bytes.hpp"
#include "base/time.hpp"
#include "printers/parser.hpp"

namespace platen {

// A place in everything that was written to the printer during a job.
using Offset = std::uint64_t;

// The commands up to the end of a page, or those after the last page.
struct Parcel {
  Bytes bytes;
  std::vector<Command> commands;
  std::map<std::size_t, SharedBytes> shared;  // the commands that are not in `bytes`, by index
  int number = 0;                             // of the page in the job, from 1
  bool closed = false;
  bool has_content = false;
  int copies = 0;
  int printed = 0;
  std::size_t commands_tried = 0;
  int drops = 0;
  int refusals = 0;

  // Of its latest sending:
  Offset end = 0;
  Duration work_end{};  // the printing time of all that was sent up to here

  int copies_left() const { return copies - printed; }
};

struct Step {
  const Parcel& parcel;
  Command command;
  ByteView bytes;
  bool starts_parcel;
  bool is_repeat;
  SharedBytes owner;  // of `bytes`, if they are shared
};

struct Setting {
  Command command;
  Bytes bytes;
};

// The part of a job that is not yet known to be printed, and how far it has been sent.
class Backlog {
 public:
  // Throws Error if a page grows past kMostPageBytes.
  // Content that is the whole of `offered` is shared and not copied.
  void add(const Command& command, ByteView bytes, const SharedBytes& offered = {});
  // Makes small content one command with the unsent content before it, if there is any.
  bool join_to_last(const Command& command, ByteView bytes);
  void close_last();

  bool empty() const { return parcels_.empty(); }
  std::optional<Step> next() const;
  void advance(Offset end, Duration work_end);

  // Parcels that were sent whole. They are the oldest.
  int in_flight() const { return static_cast<int>(parcel_); }
  bool page_begun() const { return command_ > 0; }
  Parcel& at(int index) { return parcels_[index]; }
  std::size_t largest_command() const;

  void remove_oldest();
  void restart_page();
  void rewind();

  // What the removed parcels set, in an order that sets it again.
  const std::vector<Setting>& settings() const { return settings_; }

 private:
  void remember(const Command& command, ByteView bytes);

  std::deque<Parcel> parcels_;
  std::size_t parcel_ = 0;
  std::size_t command_ = 0;
  std::size_t byte_ = 0;
  int numbered_ = 0;
  std::vector<Setting> settings_;
  std::size_t preamble_ = 0;  // how many of them the first page gave
};

}  // namespace platen
