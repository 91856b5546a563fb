#pragma once

#include <optional>
#include <span>

#include "base/error.hpp"

namespace platen::cli {

// The command line itself is wrong.
class UsageError : public Error {
 public:
  using Error::Error;
};

struct Flag {
  char letter;             // 0 if it has only a long name
  std::string_view name;   // without "--"
  std::string_view value;  // as the help calls it; empty for a switch
  std::string_view help;
};

class Arguments {
 public:
  Arguments(std::span<const Flag> flags, std::span<char* const> words);

  bool has(std::string_view flag) const { return value(flag).has_value(); }
  std::optional<std::string> value(std::string_view flag) const;
  std::vector<std::string> values(std::string_view flag) const;
  std::string required(std::string_view flag) const;
  int number(std::string_view flag, int least, int most, int otherwise) const;

  // The one word that is no flag, which the help calls `name`.
  std::optional<std::string> optional_operand(std::string_view name) const;
  std::string operand(std::string_view name) const;

 private:
  std::vector<std::pair<std::string_view, std::string>> given_;
  std::vector<std::string> operands_;
};

}  // namespace platen::cli
