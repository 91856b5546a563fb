#pragma once

#include "base/error.hpp"

namespace platen::colorworks {

// The parameters of one command. Where a printer would round a value or drop the command (1.3.2),
// these throw Error.
class Parameters {
 public:
  Parameters(std::string_view text, char delimiter) : text_(text), delimiter_(delimiter) {}

  // Without the spaces and line ends around it; empty if omitted.
  std::string_view text(int index) const;
  // Everything from parameter `index` on, untouched.
  std::string_view rest(int index) const;

  int number(int index, int least, int most, std::optional<int> omitted = {}) const;
  // One of `choices`, which are written "A/B/C".
  std::string_view choice(int index, std::string_view choices, std::string_view omitted = {}) const;
  void allow_at_most(int count) const;

 private:
  std::string_view text_;
  char delimiter_;
};

// The start of some text from the stream, fit for a message.
std::string excerpt(std::string_view text);

}  // namespace platen::colorworks
