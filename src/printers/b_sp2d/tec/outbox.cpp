#include "printers/b_sp2d/tec/outbox.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "printers/b_sp2d/parser/command_table.hpp"
#include "printers/b_sp2d/parser/print_mode.hpp"

namespace platen::b_sp2d::tec {
namespace {

// 3.2.3 (8) says 60 KB; this is the smaller reading.
constexpr std::size_t kLargestTransfer = 60'000;
constexpr std::string_view kClear = "ESC C";

std::string_view parameters_in(ByteView bytes) {
  const std::string_view text = as_text(bytes);
  return syntax::parameters_of(*syntax::match_command(text).spec, text);
}

Cargo cargo_of(const Command& command) {
  const std::string_view name = command.name;
  if (name == "ESC WS" || name == "ESC FM" || name == "ESC v") return Cargo::status_request;
  if (command.role == Role::query) return Cargo::information_request;
  if (name == "ESC M") return Cargo::mode_select;
  return name == "ESC WR" || name == "ESC @" ? Cargo::reset : Cargo::commands;
}

bool is_repeatable(const Command& command, ByteView bytes) {
  if (command.role == Role::setting || command.role == Role::query) return true;
  if (command.role != Role::content) return false;
  if (command.name != "ESC SG") return command.name == kClear || command.name == "ESC LC";
  // 5.11.1: the fifth field is the type, and type 7 draws by exclusive or.
  constexpr std::size_t header = 48;
  const std::vector<std::string> fields = split(parameters_in(bytes).substr(0, header), ',');
  return fields.size() > 4 && !fields[4].ends_with('7');
}

Transfer transfer_of(const Command& command, ByteView bytes) {
  if (bytes.size() > kLargestTransfer) {
    throw Error("The job holds a command of ", bytes.size(),
                " bytes, and the TEC Protocol carries 60 KB at most. Use IrCOMM or the cable.");
  }
  if (command.name == "ESC X") {
    throw Error(
        "LABEL mode's print command has another form in the TEC Protocol. Use IrCOMM or the "
        "cable for this raw job.");
  }
  Transfer transfer{cargo_of(command), {bytes.begin(), bytes.end()}, is_repeatable(command, bytes)};
  if (transfer.cargo == Cargo::mode_select) {
    const auto mode = syntax::PrintMode::selected_by(parameters_in(bytes));
    transfer.selects_label_mode = mode && mode->language() == syntax::kLabel;
  }
  return transfer;
}

}  // namespace

void Outbox::add(ByteView bytes) {
  if (bytes.empty()) return;
  append(unframed_, bytes);
  ByteView rest = unframed_;
  while (!rest.empty()) {
    const std::optional<Command> command = parser_->next(rest, true);
    if (!command) break;
    if (command->name != kFiller) {
      waiting_.push_back({transfer_of(*command, rest.first(command->size)), *command});
      unsent_ += command->size;
    }
    rest = rest.subspan(command->size);
  }
  unframed_ = Bytes(rest.begin(), rest.end());
}

Transfer Outbox::next(std::size_t room) const {
  Transfer transfer = waiting_.front().transfer;
  // An issue ends a transfer, so that a lost ACK leaves one page in doubt at most.
  while (transfer.cargo == Cargo::commands && transfer.count < waiting_.size() &&
         waiting_[transfer.count - 1].command.pages == 0) {
    const Transfer& more = waiting_[transfer.count].transfer;
    if (more.cargo != Cargo::commands || transfer.bytes.size() + more.bytes.size() > room) break;
    append(transfer.bytes, more.bytes);
    transfer.repeatable = transfer.repeatable && more.repeatable;
    ++transfer.count;
  }
  return transfer;
}

void Outbox::remove(const Transfer& taken) {
  for (std::size_t i = 0; i < taken.count; ++i) pop();
}

void Outbox::pop() {
  Entry entry = std::move(waiting_.front());
  waiting_.pop_front();
  unsent_ -= entry.command.size;
  entry.command.size = 0;
  const Command& command = entry.command;
  if (command.name == kClear || command.pages > 0) drawn_.clear();
  if (command.name == "ESC D") label_size_ = entry;
  if (entry.transfer.cargo == Cargo::mode_select) label_size_.reset();
  const bool draws = command.role == Role::content || command.role == Role::setting;
  if (command.name == kClear || (draws && !drawn_.empty())) drawn_.push_back(std::move(entry));
}

bool Outbox::take_status_request() {
  const auto request = std::find_if(waiting_.begin(), waiting_.end(), [](const Entry& entry) {
    return entry.transfer.cargo == Cargo::status_request;
  });
  if (request == waiting_.end()) return false;
  unsent_ -= request->command.size;
  waiting_.erase(request);
  return true;
}

void Outbox::drop_all() {
  waiting_.clear();
  drawn_.clear();
  unsent_ = 0;
}

void Outbox::redraw() {
  waiting_.insert(waiting_.begin(), drawn_.begin(), drawn_.end());
  if (label_size_) waiting_.push_front(*label_size_);
  drawn_.clear();
}

}  // namespace platen::b_sp2d::tec
