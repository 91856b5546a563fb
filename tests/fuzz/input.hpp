#pragma once

#include <initializer_list>

#include "base/error.hpp"
#include "printers/registry.hpp"

namespace platen::fuzz {

// One input of the fuzzer, read from its start. Past the end, every byte is 0.
class Input {
 public:
  explicit Input(ByteView bytes) : unread_(bytes) {}

  bool empty() const { return unread_.empty(); }
  Byte byte();
  int below(std::size_t limit) { return static_cast<int>(byte() % limit); }
  template <typename Items>
  const auto& one_of(const Items& items) {
    return *(std::begin(items) + below(std::size(items)));
  }

  // These copy, so that reading past the end of what they return is caught.
  Bytes take(std::size_t count);
  Bytes piece() { return take(byte()); }
  Bytes rest() { return take(unread_.size()); }
  std::string line();

  // Two bytes: the family, and its row.
  const Model& model();
  // A count, and for each an option and a choice. Throws Error for a conflict.
  Settings settings(const Model& model);
  // Passes, drops, cuts, patches or replaces a message. A 0 passes it.
  void garble(Bytes& message);

 private:
  ByteView unread_;
};

// Each program defines it. Anything but an Error that leaves it is a finding.
void run(Input& input);

// Ends the program as a finding unless `holds`.
void require(bool holds, std::string_view what);

// Whether `action` got through without an Error.
template <typename Action>
bool accepts(const Action& action) {
  try {
    action();
    return true;
  } catch (const Error&) {
    return false;
  }
}

// Thrown to leave an input that asks for more work than is worth the time.
struct Enough {};

inline void ignore_warning(const std::string& /*text*/) {}

}  // namespace platen::fuzz
