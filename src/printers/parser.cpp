#include "printers/parser.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "job/limits.hpp"

namespace platen {

std::optional<Command> frame_filler(ByteView pending, bool at_end) {
  constexpr std::size_t kLongestRun = 1024;
  const std::string_view window = as_text(pending).substr(0, kLongestRun);
  const std::size_t size = std::min(window.find_first_not_of('\0'), window.size());
  if (size == pending.size() && size < kLongestRun && !at_end) return std::nullopt;
  return Command{size, kFiller, Role::setting};
}

void CommandSplitter::feed(ByteView bytes) {
  const auto check = [](ByteView unfinished) {
    if (unfinished.size() <= kMostCommandBytes) return;
    throw PastLimit("The command that begins ", to_hex(unfinished.first(6)), " is longer than ",
                    kMostCommandBytes / kMegabyte, " MB");
  };
  if (pending_.empty()) {
    const ByteView rest = bytes.subspan(split(bytes, false));
    check(rest);
    append(pending_, rest);
    return;
  }
  append(pending_, bytes);
  const auto taken = static_cast<std::ptrdiff_t>(split(pending_, false));
  pending_.erase(pending_.begin(), pending_.begin() + taken);
  check(pending_);
}

void CommandSplitter::finish() {
  const Bytes rest = std::move(pending_);
  pending_.clear();
  const ByteView cut_short = ByteView(rest).subspan(split(rest, true));
  if (cut_short.empty()) return;
  throw Error("The data ends inside the command that begins ",
              to_hex(cut_short.first(std::min<std::size_t>(cut_short.size(), 6))));
}

std::size_t CommandSplitter::split(ByteView bytes, bool at_end) {
  std::size_t taken = 0;
  while (taken < bytes.size()) {
    const std::optional<Command> command = parser_.next(bytes.subspan(taken), at_end);
    if (!command) break;
    handler_(*command, bytes.subspan(taken, command->size));
    taken += command->size;
  }
  return taken;
}

}  // namespace platen
