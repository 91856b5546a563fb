#include "printers/parser.hpp"

#include <algorithm>
#include <bit>

#include "base/error.hpp"
#include "job/limits.hpp"

namespace platen {
namespace {

std::string start_of(ByteView command) {
  return to_hex(command.first(std::min<std::size_t>(command.size(), 6)));
}

void keep(Bytes& unfinished, ByteView more) {
  const std::size_t size = unfinished.size() + more.size();
  if (size > kMostCommandBytes) {
    throw PastLimit("The command that begins ", start_of(unfinished.empty() ? more : unfinished),
                    " is longer than ", kMostCommandBytes / kMegabyte, " MB");
  }
  // Doubling from any other size could reserve nearly twice the limit.
  if (size > unfinished.capacity()) unfinished.reserve(std::bit_ceil(size));
  append(unfinished, more);
}

}  // namespace

std::optional<Command> frame_filler(ByteView pending, bool at_end) {
  constexpr std::size_t kLongestRun = 1024;
  const std::string_view window = as_text(pending).substr(0, kLongestRun);
  const std::size_t size = std::min(window.find_first_not_of('\0'), window.size());
  if (size == pending.size() && size < kLongestRun && !at_end) return std::nullopt;
  return Command{size, kFiller, Role::setting};
}

void CommandSplitter::feed(ByteView bytes) {
  if (pending_.empty()) return keep(pending_, bytes.subspan(split(bytes, false)));
  keep(pending_, bytes);
  const ByteView rest = ByteView(pending_).subspan(split(pending_, false));
  // A new vector, so that the room of a large command is given back.
  if (rest.size() < pending_.size()) pending_ = Bytes(rest.begin(), rest.end());
}

void CommandSplitter::finish() {
  const Bytes rest = std::move(pending_);
  pending_.clear();
  const ByteView cut_short = ByteView(rest).subspan(split(rest, true));
  if (cut_short.empty()) return;
  throw Error("The data ends inside the command that begins ", start_of(cut_short));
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
