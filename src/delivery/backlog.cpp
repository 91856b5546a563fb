#include "delivery/backlog.hpp"

#include <algorithm>
#include <bit>

#include "base/error.hpp"
#include "job/limits.hpp"

namespace platen {
namespace {

constexpr std::size_t kMostSettings = 1024;
constexpr std::size_t kLongestJoin = 4096;

}  // namespace

void Backlog::add(const Command& command, ByteView bytes, const SharedBytes& offered) {
  if (parcels_.empty() || parcels_.back().closed) parcels_.push_back({.number = ++numbered_});
  Parcel& parcel = parcels_.back();
  const std::size_t size = parcel.bytes.size() + bytes.size();
  if (size > kMostPageBytes || parcel.commands.size() == kMostPageCommands) {
    throw PastLimit("Page ", parcel.number, " has more than ",
                    size > kMostPageBytes ? concat(kMostPageBytes / kMegabyte, " MB of data")
                                          : concat(kMostPageCommands, " commands"));
  }
  if (offered && offered->data() == bytes.data() && offered->size() == bytes.size() &&
      command.role == Role::content && command.pages == 0) {
    parcel.shared.emplace(parcel.commands.size(), offered);
  } else {
    // Doubling from any other size could reserve nearly twice the limit.
    if (size > parcel.bytes.capacity()) parcel.bytes.reserve(std::bit_ceil(size));
    append(parcel.bytes, bytes);
  }
  parcel.commands.push_back(command);
  parcel.has_content = parcel.has_content || command.role == Role::content;
  parcel.copies = command.pages;
  parcel.closed = command.pages > 0;
}

bool Backlog::join_to_last(const Command& command, ByteView bytes) {
  if (parcels_.empty() || command.role != Role::content || command.pages > 0) return false;
  Parcel& parcel = parcels_.back();
  if (parcel.closed || parcel.commands_tried == parcel.commands.size()) return false;
  Command& last = parcel.commands.back();
  if (last.role != Role::content || last.size + bytes.size() > kLongestJoin) return false;
  if (parcel.shared.contains(parcel.commands.size() - 1)) return false;
  // Growing, and the limit on it, are left to add().
  if (parcel.bytes.size() + bytes.size() > parcel.bytes.capacity()) return false;
  last.size += bytes.size();
  parcel.bytes.insert(parcel.bytes.end(), bytes.begin(), bytes.end());
  return true;
}

void Backlog::close_last() {
  if (parcels_.empty() || parcels_.back().closed) return;
  Parcel& last = parcels_.back();
  last.closed = true;
  if (parcel_ + 1 < parcels_.size() || command_ < last.commands.size()) return;
  ++parcel_;
  restart_page();
}

std::optional<Step> Backlog::next() const {
  if (parcel_ == parcels_.size()) return std::nullopt;
  const Parcel& parcel = parcels_[parcel_];
  if (command_ == parcel.commands.size()) return std::nullopt;
  const Command& command = parcel.commands[command_];
  const auto shared = parcel.shared.find(command_);
  const SharedBytes owner = shared == parcel.shared.end() ? nullptr : shared->second;
  const ByteView bytes = owner ? *owner : ByteView(parcel.bytes).subspan(byte_, command.size);
  return Step{parcel, command, bytes, command_ == 0, command_ < parcel.commands_tried, owner};
}

void Backlog::advance(Offset end, Duration work_end) {
  Parcel& parcel = parcels_[parcel_];
  if (!parcel.shared.contains(command_)) byte_ += parcel.commands[command_].size;
  ++command_;
  parcel.commands_tried = std::max(parcel.commands_tried, command_);
  parcel.end = end;
  parcel.work_end = work_end;
  if (!parcel.closed || command_ < parcel.commands.size()) return;
  ++parcel_;
  restart_page();
}

std::size_t Backlog::largest_command() const {
  std::size_t largest = 0;
  for (const Parcel& parcel : parcels_) {
    for (const Command& command : std::span(parcel.commands).first(parcel.commands_tried)) {
      largest = std::max(largest, command.size);
    }
  }
  return largest;
}

void Backlog::remove_oldest() {
  const Parcel& parcel = parcels_.front();
  ByteView rest = parcel.bytes;
  for (std::size_t i = 0; i < parcel.commands.size(); ++i) {
    if (parcel.shared.contains(i)) continue;
    const Command& command = parcel.commands[i];
    if (command.role == Role::setting) remember(command, rest.first(command.size));
    rest = rest.subspan(command.size);
    if (parcel.number == 1) preamble_ = settings_.size();
  }
  parcels_.pop_front();
  --parcel_;
}

// The first page's settings stay in front, since they select the mode that the others need.
void Backlog::remember(const Command& command, ByteView bytes) {
  const auto later = settings_.begin() + static_cast<std::ptrdiff_t>(preamble_);
  const auto same = std::find_if(later, settings_.end(), [&](const Setting& setting) {
    return as_text(setting.bytes) == as_text(bytes);
  });
  if (same != settings_.end()) {
    std::rotate(same, same + 1, settings_.end());
    return;
  }
  if (settings_.size() >= kMostSettings) {
    preamble_ = std::min(preamble_, kMostSettings / 2);
    settings_.erase(settings_.begin() + static_cast<std::ptrdiff_t>(preamble_));
  }
  settings_.push_back({command, {bytes.begin(), bytes.end()}});
}

void Backlog::restart_page() { command_ = byte_ = 0; }

void Backlog::rewind() {
  parcel_ = 0;
  restart_page();
}

}  // namespace platen
