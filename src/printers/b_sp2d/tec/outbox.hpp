#pragma once

#include <deque>
#include <memory>

#include "printers/b_sp2d/parser/parser.hpp"

namespace platen::b_sp2d::tec {

// All but `commands` need a packet of their own (3.2.3 (8)).
enum class Cargo { commands, status_request, information_request, mode_select, reset };

// Whole commands that travel as blocks 0 to n.
struct Transfer {
  Cargo cargo = Cargo::commands;
  Bytes bytes;
  bool repeatable = true;  // obeying it twice does no more than obeying it once
  bool selects_label_mode = false;
  std::size_t count = 1;  // of commands
};

// The commands that the printer has not yet taken.
class Outbox {
 public:
  // Throws Error for a command that the protocol cannot carry.
  void add(ByteView bytes);

  bool empty() const { return waiting_.empty(); }
  std::size_t unsent() const { return unsent_ + unframed_.size(); }
  Cargo next_cargo() const { return waiting_.front().transfer.cargo; }

  // The first command, and those after it that may join it within `room` bytes.
  Transfer next(std::size_t room) const;
  void remove(const Transfer& taken);

  // Removes the first status request, wherever it waits. Returns false if there is none.
  bool take_status_request();
  void drop_all();

  // Queues again the label size and what was drawn of the present page, for a printer that may
  // have been off.
  void redraw();

 private:
  struct Entry {
    Transfer transfer;
    Command command;  // its size is 0 when it is sent again
  };
  void pop();

  std::unique_ptr<Parser> parser_ = make_parser();
  Bytes unframed_;
  std::deque<Entry> waiting_;
  std::vector<Entry> drawn_;  // from the last [ESC] C on, until the issue
  std::optional<Entry> label_size_;
  std::size_t unsent_ = 0;
};

}  // namespace platen::b_sp2d::tec
