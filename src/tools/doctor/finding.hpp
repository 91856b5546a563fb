#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace platen::doctor {

enum class Verdict {
  good,
  unchecked,
  warning,    // the queue prints all the same
  broken,     // the computer's side needs mending
  not_ready,  // the printer needs a person, or cannot be reached
};

struct Finding {
  std::string_view topic;
  Verdict verdict = Verdict::good;
  std::string text;
  std::string cure;  // what to do, with the command
};

using Tell = std::function<void(const Finding&)>;

// `word` as a shell takes it.
std::string for_shell(std::string_view word);

}  // namespace platen::doctor
